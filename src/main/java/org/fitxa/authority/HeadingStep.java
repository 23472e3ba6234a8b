package org.fitxa.authority;

import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;

/** Links the headings of every title that is saved, and keeps count of which titles use which authorities. */
@Singleton
@Priority(50)
public class HeadingStep implements SaveStep {
    private record Pair<T>(int bib, T item) {}

    private final Auto auto;
    /** From {@link #prepare} to {@link #written}, or for as long as a write that never gets there lasts. */
    private final Map<Write, Linked> results = Collections.synchronizedMap(new WeakHashMap<>());

    HeadingStep(Auto auto) {
        this.auto = auto;
    }

    @Override
    public void prepare(Batch batch) {
        List<Write> writes = batch.of(Kind.BIBLIOGRAPHIC).stream()
                .filter(write -> !write.deletes())
                .toList();
        if (writes.isEmpty()) {
            return;
        }
        Propagation.announceReader(batch.sql());
        Linker linker =
                new Linker(batch.sql(), auto, writes.stream().map(Write::marc).toList());
        for (Write write : writes) {
            Linked linked = linker.link(write.marc());
            write.amend(linked.record());
            linked.remarks().forEach(write::remark);
            linked.ambiguities().forEach(write::note);
            results.put(write, linked);
        }
        if (batch.reason() == Reason.AUTHORITY) {
            // A title that came with its $0 before its authority did needs no new version, and still has to be counted.
            keepCount(batch, writes.stream().filter(HeadingStep::isUnchanged).toList());
        }
    }

    private static boolean isUnchanged(Write write) {
        return write.previous() != null && write.previous().marc().equals(write.marc());
    }

    @Override
    public void written(Batch batch) {
        List<Write> writes = batch.of(Kind.BIBLIOGRAPHIC);
        keepCount(batch, writes);
        // A weak map lets go of its values only after a collection, which would have to copy them all first.
        writes.forEach(results::remove);
    }

    private void keepCount(Batch batch, List<Write> writes) {
        int[] replaced = writes.stream()
                .filter(write -> write.previous() != null)
                .mapToInt(Write::id)
                .toArray();
        // Most saves leave a title's authorities as they were, and then write none of these rows.
        Set<Pair<Integer>> gone = new HashSet<>();
        if (replaced.length > 0) {
            batch.sql()
                    .each(
                            "select bib, authority from heading_use where bib = any(?)",
                            row -> new Pair<>(row.getInt(1), row.getInt(2)),
                            gone::add,
                            replaced);
            batch.sql().run("delete from loose_heading where bib = any(?)", replaced);
        }
        List<Pair<Integer>> uses = new ArrayList<>();
        List<Pair<Controlled>> loose = new ArrayList<>();
        for (Write write : writes) {
            Linked linked = results.get(write);
            if (linked != null) {
                linked.uses().forEach(id -> uses.add(new Pair<>(write.id(), id)));
                linked.loose().forEach(field -> loose.add(new Pair<>(write.id(), field)));
            }
        }
        uses.removeIf(gone::remove);
        batch.sql()
                .batch(
                        "delete from heading_use where authority = ? and bib = ?",
                        gone,
                        use -> Sql.row(use.item(), use.bib()));
        batch.sql().insert("heading_use", uses, use -> Sql.row(use.item(), use.bib()));
        batch.sql().insert("loose_heading", loose, each -> {
            Heading whole = each.item().whole();
            Heading stem = each.item().stem();
            return Sql.row(
                    each.bib(),
                    whole.type(),
                    whole.key(),
                    stem == null ? null : stem.key(),
                    Folding.cut(whole.line(), 500));
        });
    }

    @Override
    public List<Remark> inspect(Sql sql, MarcRecord record, int id) {
        return record.kind() == Kind.BIBLIOGRAPHIC
                ? new Linker(sql, auto, List.of(record)).link(record).remarksAsGiven()
                : List.of();
    }
}
