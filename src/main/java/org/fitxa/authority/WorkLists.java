package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.text.Text;

/** What is left to do in AUTO. Each list is alphabetical, and is read a page at a time from a mark on. */
@Singleton
public class WorkLists {
    public static final int PAGE = 50;

    private static final int FEW = 3_000;

    private static final String OF_TYPE = " and (? = '' or f.type = ?)";

    private final Database database;
    private final Pairing pairing;

    /** {@code next} is where the following page starts, or empty. */
    public record Page<T>(List<T> items, String next) {}

    /** {@code answering} is how many authorities have the heading: none, or too many. */
    public record Loose(String type, String line, String text, long titles, long answering) {
        public Text label() {
            return HeadingType.label(type);
        }
    }

    private final Auto auto;

    WorkLists(Database database, Auto auto) {
        this.database = database;
        this.auto = auto;
        this.pairing = auto.pairing();
    }

    public Page<Listing> withoutTwin(String type, String from) {
        // Most authorities without a twin are names that need none, so the planner expects many, and would walk the
        // whole alphabet for a few.
        String lacking = "a.twin is null and a.language <> ?";
        List<Integer> few = database.transaction(sql -> sql.list(
                "select id from authority a where " + lacking + " limit ?",
                row -> row.getInt(1),
                pairing.both(),
                FEW + 1));
        return few.size() > FEW
                ? authorities(lacking, pairing.both(), type, from)
                : authorities("a.id = any(?)", few.toArray(Integer[]::new), type, from);
    }

    public Page<Listing> provisional(String type, String from) {
        return authorities("a.provisional = ?", true, type, from);
    }

    /** A half that only its twin's titles account for is in use too. */
    public Page<Listing> unused(String type, String from) {
        return authorities(
                "a.id < ? and not exists (select from heading_use where authority = a.id)"
                        + " and not exists (select from heading_use where authority = a.twin)",
                Titn.INSTALLED,
                type,
                from);
    }

    private Page<Listing> authorities(String condition, Object value, String type, String from) {
        Browse.Mark mark = Browse.Mark.of(from);
        return database.transaction(sql -> {
            List<Map.Entry<Listing.Form, String>> lines = sql.list(
                    "select " + Listing.Form.COLUMNS
                            + ", f.filing from authority_form f join authority a on a.id = f.authority"
                            + " where f.role = 'heading' and (f.filing, f.authority) >= (?, ?)" + OF_TYPE + " and "
                            + condition
                            + " order by f.filing, f.authority limit " + (PAGE + 1),
                    row -> Map.entry(Listing.Form.read(row), new Browse.Mark(row.getString(4), row.getInt(1)).token()),
                    mark.filing(),
                    mark.authority(),
                    type,
                    type,
                    value);
            return new Page<>(
                    Listing.of(
                            sql,
                            lines.stream().limit(PAGE).map(Map.Entry::getKey).toList()),
                    next(lines));
        });
    }

    public Page<Loose> unlinked(String type, String from) {
        List<Map.Entry<Loose, String>> lines = database.transaction(sql -> sql.list(
                "select f.type, min(f.text), count(distinct f.bib), f.key, (select count(*) from authority_form o where o.key = f.key"
                        + " and o.type = f.type and o.role = 'heading') from loose_heading f where f.key >= ?" + OF_TYPE
                        + " group by f.key, f.type order by f.key, f.type limit " + (PAGE + 1),
                row -> Map.entry(
                        new Loose(
                                row.getString(1),
                                row.getString(2),
                                auto.text(Heading.marked(row.getString(1), row.getString(2))),
                                row.getLong(3),
                                row.getLong(5)),
                        new Browse.Mark(row.getString(4), 0).token()),
                Browse.Mark.of(from).filing(),
                type,
                type));
        return new Page<>(lines.stream().limit(PAGE).map(Map.Entry::getKey).toList(), next(lines));
    }

    /** Concepts whose headings or variants are alike. People whose dates differ are taken to be different people. */
    public Page<List<Listing>> duplicates(String type, String from) {
        return database.transaction(sql -> {
            List<Map.Entry<List<Integer>, String>> groups = sql.list(
                    "select g.ids, l.likeness from (select likeness, type from authority_form f where role in ('heading', 'variant') and likeness >= ?"
                            + OF_TYPE
                            + " group by likeness, type having count(*) > 1 order by likeness, type) l, lateral ("
                            + "select array_agg(distinct a.id) ids from authority_form f join authority a on a.id = f.authority,"
                            + " lateral (select least(a.id, a.twin) concept, substring(f.key from '[0-9]{3,4}') dates) x"
                            + " where f.likeness = l.likeness and f.type = l.type and f.role in ('heading', 'variant')"
                            + " having bool_or(f.role = 'heading') and count(distinct concept) > 1"
                            + " and (bool_or(dates is null) or count(distinct dates) < count(distinct concept))) g limit "
                            + (PAGE + 1),
                    row -> Map.entry(
                            List.of((Integer[]) row.getArray(1).getArray()),
                            new Browse.Mark(row.getString(2), 0).token()),
                    Browse.Mark.of(from).filing(),
                    type,
                    type);
            Map<Integer, Listing> entries = new HashMap<>();
            Listing.of(
                            sql,
                            groups.stream()
                                    .flatMap(group -> group.getKey().stream())
                                    .distinct()
                                    .map(id -> new Listing.Form(id, "heading", ""))
                                    .toList())
                    .forEach(entry -> entries.put(entry.authority().id(), entry));
            Set<Set<Integer>> shown = new HashSet<>();
            return new Page<>(
                    groups.stream()
                            .limit(PAGE)
                            .map(group -> oneOfEachConcept(group.getKey(), entries))
                            .filter(group -> shown.add(group.stream()
                                    .map(entry -> entry.authority().concept())
                                    .collect(Collectors.toSet())))
                            .toList(),
                    next(groups));
        });
    }

    private static List<Listing> oneOfEachConcept(List<Integer> ids, Map<Integer, Listing> entries) {
        Set<Integer> concepts = new HashSet<>();
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(entries.get(id)))
                .filter(entry -> concepts.add(entry.authority().concept()))
                .sorted(Comparator.comparing(Listing::uses).reversed())
                .toList();
    }

    private static <T> String next(List<Map.Entry<T, String>> lines) {
        return lines.size() > PAGE ? lines.get(PAGE).getValue() : "";
    }
}
