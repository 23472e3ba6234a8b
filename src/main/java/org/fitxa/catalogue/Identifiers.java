package org.fitxa.catalogue;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** Keeps the table of standard numbers in step with the titles, and looks numbers up in it. */
@Singleton
public class Identifiers implements SaveStep {
    @Override
    public void written(Batch batch) {
        List<Write> writes = batch.of(Kind.BIBLIOGRAPHIC).stream()
                .filter(Identifiers::changesNumbers)
                .toList();
        int[] replaced = writes.stream()
                .filter(write -> write.previous() != null)
                .mapToInt(Write::id)
                .toArray();
        if (replaced.length > 0) {
            batch.sql().run("delete from identifier where bib = any(?)", replaced);
        }
        batch.sql()
                .insert(
                        "identifier (scheme, value, bib)",
                        writes.stream()
                                .filter(write -> !write.deletes())
                                .flatMap(write ->
                                        Identifier.of(write.marc()).stream().map(each -> Map.entry(each, write.id())))
                                .toList(),
                        entry -> Sql.row(
                                entry.getKey().scheme().id(), entry.getKey().value(), entry.getValue()));
    }

    private static boolean changesNumbers(Write write) {
        StoredRecord previous = write.previous();
        return previous == null
                || previous.deleted()
                || write.deletes()
                || !Identifier.of(previous.marc()).equals(Identifier.of(write.marc()));
    }

    /** The titles that have each of these numbers. */
    public static Map<Identifier, Set<Integer>> find(Sql sql, Collection<Identifier> wanted) {
        Map<String, Identifier> byKey = new HashMap<>();
        wanted.forEach(each -> byKey.put(each.scheme().id() + " " + each.value(), each));
        Map<Identifier, Set<Integer>> found = new HashMap<>();
        if (wanted.isEmpty()) {
            return found;
        }
        sql.each(
                "select scheme || ' ' || value, bib from identifier where value = any(?)",
                row -> Map.entry(row.getString(1), row.getInt(2)),
                entry -> {
                    Identifier identifier = byKey.get(entry.getKey());
                    if (identifier != null) {
                        found.computeIfAbsent(identifier, key -> new TreeSet<>())
                                .add(entry.getValue());
                    }
                },
                (Object) wanted.stream().map(Identifier::value).toArray(String[]::new));
        return found;
    }
}
