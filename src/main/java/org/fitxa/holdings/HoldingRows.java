package org.fitxa.holdings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.holdings.statements.Statement;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Keeps the tables {@code holding} and {@code further_barcode} in step with the records. */
final class HoldingRows {
    record Row(int id, MarcRecord marc, boolean draft, List<String> barcodes) {}

    private HoldingRows() {}

    static void write(Sql sql, List<Write> writes) {
        remove(
                sql,
                writes.stream()
                        .filter(write -> write.previous() != null)
                        .mapToInt(Write::id)
                        .toArray());
        insert(
                sql,
                writes.stream()
                        .filter(write -> !write.deletes())
                        .map(write -> new Row(
                                write.id(),
                                write.marc(),
                                write.saved().record().state() == State.DRAFT,
                                Barcodes.of(write.marc())))
                        .toList());
    }

    static void remove(Sql sql, int[] ids) {
        if (ids.length > 0) {
            sql.run("delete from holding where id = any(?)", ids);
            sql.run("delete from further_barcode where holding = any(?)", ids);
        }
    }

    static void insert(Sql sql, List<Row> rows) {
        sql.insert("holding (id, bib, library, barcode, years, awaits, draft)", rows, HoldingRows::values);
        sql.insert(
                "further_barcode (barcode, holding)",
                rows.stream()
                        .flatMap(row -> row.barcodes().stream().skip(1).map(key -> Map.entry(key, row.id())))
                        .toList(),
                entry -> Sql.row(entry.getKey(), entry.getValue()));
    }

    private static @Nullable Object[] values(Row row) {
        Optional<Integer> title = Holding.title(row.marc());
        String years = Statement.coverage(Statement.allOf(row.marc())).toString();
        return Sql.row(
                row.id(),
                title.orElse(null),
                Holding.library(row.marc()),
                row.barcodes().stream().findFirst().orElse(null),
                years.isEmpty() ? null : years,
                title.isPresent()
                        ? null
                        : TitleNumber.of(row.marc()).map(TitleNumber::stem).orElse(null),
                row.draft());
    }
}
