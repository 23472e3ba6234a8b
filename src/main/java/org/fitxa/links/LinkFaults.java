package org.fitxa.links;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** The links that need repair. None of them harms a display or a save. */
@Singleton
public class LinkFaults {
    public static final int PAGE = 50;
    /** A count stops here, so that it is quick however much an import has left undone. */
    public static final int MOST_COUNTED = 10_000;

    private static final int MOST_IN_CYCLE = 20;

    public enum Sort {
        DEAD("dead"),
        ONE_SIDED("one-sided"),
        CYCLES("cycles");

        private final String id;

        Sort(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }

        public Text label() {
            return Message.of("links.sort." + id);
        }

        public Text advice() {
            return Message.of("links.advice." + id);
        }
    }

    /** {@code title} is empty for a number that no record ever had. */
    public record Named(String titn, String title) {}

    public record Faulty(Named source, String tag, Named target) {}

    /**
     * One page of the list.
     *
     * @param next the TITN that the following page starts after, or 0 */
    public record Page(List<Faulty> links, List<List<Named>> cycles, int next, Map<Sort, Integer> counts) {}

    private static final String LINKS = """
            select distinct l.source, s.title, l.tag, l.target, coalesce(t.title, '') from link l
            join record s on s.kind = 'bibs' and s.id = l.source
            left join record t on t.kind = 'bibs' and t.id = l.target and t.state <> 'draft'
            """;

    private final Database database;
    private final Linking linking;

    LinkFaults(Database database, Linking linking) {
        this.linking = linking;
        this.database = database;
    }

    /** The faults of up to {@link #PAGE} records whose numbers are above {@code after}. */
    public Page page(Sort sort, int after) {
        return database.transaction(sql -> {
            List<List<Integer>> cycles = cycles(sql);
            Map<Sort, Integer> counts = Map.of(
                    Sort.DEAD,
                    count(sql, Sort.DEAD),
                    Sort.ONE_SIDED,
                    count(sql, Sort.ONE_SIDED),
                    Sort.CYCLES,
                    cycles.size());
            if (sort == Sort.CYCLES) {
                List<List<Integer>> rest =
                        cycles.stream().filter(cycle -> cycle.get(0) > after).toList();
                int next = rest.size() > PAGE ? rest.get(PAGE - 1).get(0) : 0;
                return new Page(List.of(), named(sql, rest.stream().limit(PAGE).toList()), next, counts);
            }
            List<Integer> sources = sql.list(
                    "select distinct source from link where fault = ? and source > ? order by source limit ?",
                    row -> row.getInt(1),
                    sort.id(),
                    after,
                    PAGE + 1);
            List<Faulty> links = sql.list(
                    LINKS + "where l.source = any(?) and l.fault = ? order by 1, 3, 4",
                    LinkFaults::faulty,
                    sources.stream().limit(PAGE).toArray(Integer[]::new),
                    sort.id());
            return new Page(links, List.of(), sources.size() > PAGE ? sources.get(PAGE - 1) : 0, counts);
        });
    }

    /** The links of a title that their targets do not answer. */
    public List<Faulty> oneSided(int id) {
        return database.transaction(sql -> sql.list(
                LINKS + "where l.source = ? and l.fault = 'one-sided' order by 1, 3, 4", LinkFaults::faulty, id));
    }

    /** The one-sided links to a title from the records that an earlier version of it linked to. */
    public List<Faulty> abandoned(int id, MarcRecord earlier) {
        return database.transaction(sql -> sql.list(
                LINKS + "where l.target = ? and l.source = any(?) and l.fault = 'one-sided' order by 1, 3, 4",
                LinkFaults::faulty,
                id,
                linking.targets(sql, List.of(earlier)).ids().toArray(Integer[]::new)));
    }

    /** The titles that link to one which names none of them, apart from those in its title history. */
    public static List<Named> referring(Sql sql, int id, int limit) {
        return sql.list("""
                select id, title from record where kind = 'bibs' and id in (
                    select distinct source from link l where target = ? and source <> target and step is null
                        and not exists (select from link back where back.source = l.target and back.target = l.source)
                    order by source desc limit ?)
                order by id desc""", row -> new Named(Titn.format(row.getInt(1)), row.getString(2)), id, limit);
    }

    private static Faulty faulty(ResultSet row) throws SQLException {
        return new Faulty(
                new Named(Titn.format(row.getInt(1)), row.getString(2)),
                row.getString(3),
                new Named(Titn.format(row.getInt(4)), row.getString(5)));
    }

    private static int count(Sql sql, Sort sort) {
        return sql.first(
                        "select count(*) from (select from link where fault = ? limit ?) some_links",
                        row -> row.getInt(1),
                        sort.id(),
                        MOST_COUNTED)
                .orElse(0);
    }

    /** Titles that come before themselves, and records that link to themselves by any field. */
    private static List<List<Integer>> cycles(Sql sql) {
        Map<Cycles.Arrow, Step> steps = new HashMap<>();
        sql.each(
                "select source, target, tag, step from link where step is not null and target is not null",
                row -> Map.entry(
                        row.getString(3).equals("780")
                                ? new Cycles.Arrow(row.getInt(2), row.getInt(1))
                                : new Cycles.Arrow(row.getInt(1), row.getInt(2)),
                        Step.valueOf(row.getString(4))),
                entry -> steps.merge(entry.getKey(), entry.getValue(), Step::stronger));
        steps.values().removeIf(Step::mayReturn);
        List<Cycles.Arrow> arrows = new ArrayList<>(steps.keySet());
        arrows.addAll(sql.list(
                "select source from link where source = target",
                row -> new Cycles.Arrow(row.getInt(1), row.getInt(1))));
        return Cycles.among(arrows);
    }

    private static List<List<Named>> named(Sql sql, List<List<Integer>> cycles) {
        Map<Integer, String> titles = new HashMap<>();
        sql.each(
                "select id, title from record where kind = 'bibs' and id = any(?) and state <> 'draft'",
                row -> Map.entry(row.getInt(1), row.getString(2)),
                entry -> titles.put(entry.getKey(), entry.getValue()),
                (Object) cycles.stream()
                        .flatMap(cycle -> cycle.stream().limit(MOST_IN_CYCLE))
                        .toArray(Integer[]::new));
        return cycles.stream()
                .map(cycle -> cycle.stream()
                        .limit(MOST_IN_CYCLE)
                        .map(id -> new Named(Titn.format(id), titles.getOrDefault(id, "")))
                        .toList())
                .toList();
    }
}
