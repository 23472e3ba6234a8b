package org.fitxa.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fitxa.database.Sql;

/** Running counts of records by rule, state, library and module, so that no page has to count the catalogue. */
final class Tally {
    /** Takes in the rows that no other save holds, so counts stay a row or two long and no save ever waits. */
    private static final String ADD = """
            with change (rule, state, library, module, records, faulty) as (
                select * from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::integer[], ?::integer[])
            ), taken as (
                delete from review_tally where ctid = any(array(
                    select free.ctid from change c, lateral (
                        select ctid from review_tally t
                        where (t.rule, t.library, t.module, t.state) = (c.rule, c.library, c.module, c.state)
                        for update skip locked) free))
                returning rule, state, library, module, records, faulty
            )
            insert into review_tally (rule, state, library, module, records, faulty)
            select rule, state, library, module, sum(records), sum(faulty)
            from (select * from change union all select * from taken) parts
            group by 1, 2, 3, 4 having sum(records) <> 0 or sum(faulty) <> 0""";

    private record Key(String rule, String state, String library, String module) {}

    private record Amount(int records, int faulty) {
        static final Amount NONE = new Amount(0, 0);

        Amount plus(Amount other) {
            return new Amount(records + other.records, faulty + other.faulty);
        }
    }

    private Tally() {}

    static void update(Sql sql, List<Standing> gone, List<Standing> come) {
        Map<Key, Amount> changes = new LinkedHashMap<>();
        gone.forEach(standing -> count(standing, -1, changes));
        come.forEach(standing -> count(standing, 1, changes));
        changes.values().removeIf(Amount.NONE::equals);
        if (!changes.isEmpty()) {
            sql.run(
                    ADD,
                    changes.keySet().stream().map(Key::rule).toArray(String[]::new),
                    changes.keySet().stream().map(Key::state).toArray(String[]::new),
                    changes.keySet().stream().map(Key::library).toArray(String[]::new),
                    changes.keySet().stream().map(Key::module).toArray(String[]::new),
                    changes.values().stream().mapToInt(Amount::records).toArray(),
                    changes.values().stream().mapToInt(Amount::faulty).toArray());
        }
    }

    private static void count(Standing standing, int sign, Map<Key, Amount> changes) {
        Function<String, Key> key = rule -> new Key(rule, standing.state().id(), standing.library(), standing.module());
        changes.merge(key.apply(""), new Amount(sign, standing.errors() > 0 ? sign : 0), Amount::plus);
        standing.rules().forEach(rule -> changes.merge(key.apply(rule), new Amount(sign, 0), Amount::plus));
    }
}
