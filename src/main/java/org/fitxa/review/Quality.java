package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fitxa.catalogue.State;
import org.fitxa.database.Database;

/** The figures of the quality page. Their filters have a state, and may have a library and a module. */
@Singleton
public class Quality {
    private final Database database;

    /** {@code faulty} is how many of the records have errors. It is not kept for rules. */
    public record Count(String key, long records, long faulty) {}

    Quality(Database database) {
        this.database = database;
    }

    /** The commonest first. */
    public List<Count> rules(Filter filter) {
        return tally("rule", "rule <> ''", filter);
    }

    /** Those with the most faulty records first. */
    public List<Count> libraries(Filter filter) {
        return tally("library", "rule = ''", filter);
    }

    public List<Count> modules(Filter filter) {
        return tally("module", "rule = ''", filter);
    }

    public List<Count> states(Filter filter) {
        return tally("state", "rule = ''", filter);
    }

    /** The cataloguing languages of the records that have waited longest. */
    public List<String> queueLanguages() {
        return database.transaction(sql -> sql.list(
                "select distinct language from (select language from review where state <> 'validated' order by state, since limit ?) waiting order by 1",
                row -> row.getString(1),
                ReviewQueue.MOST_COUNTED));
    }

    private List<Count> tally(String column, String rows, Filter filter) {
        Filter.Condition condition = filter.condition();
        return database.transaction(sql -> sql.list(
                "select " + column + ", sum(records), sum(faulty) from review_tally where " + rows + " and "
                        + condition.sql() + " group by 1 having sum(records) > 0 order by 3 desc, 2 desc, 1",
                row -> new Count(row.getString(1), row.getLong(2), row.getLong(3)),
                condition.followedBy()));
    }

    /** How many records wait in each of {@link Age#BANDS}. */
    public List<Long> ages(Filter filter) {
        Filter.Condition condition =
                filter.with(Facet.STATE, State.PENDING.id()).condition();
        String counts = Age.BANDS.stream()
                .map(age -> "count(*) filter (where " + age.condition() + ")")
                .collect(Collectors.joining(", "));
        return database.transaction(sql -> sql.first(
                        "select array[" + counts + "] from review where " + condition.sql(),
                        row -> List.of((Long[]) row.getArray(1).getArray()),
                        condition.followedBy()))
                .orElseThrow();
    }

    /** The names of the libraries by their codes. */
    public Map<String, String> libraryNames() {
        return names("select code, name from library order by code");
    }

    /** The names of the staff by their logins, in the order of the names. */
    public Map<String, String> cataloguerNames() {
        return names("select login, name from account order by name, login");
    }

    private Map<String, String> names(String query) {
        Map<String, String> names = new LinkedHashMap<>();
        database.run(sql -> sql.each(
                query,
                row -> Map.entry(row.getString(1), row.getString(2)),
                name -> names.put(name.getKey(), name.getValue())));
        return names;
    }
}
