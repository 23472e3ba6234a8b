package org.fitxa.holdings;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** Derives the rows of the holdings that were stored before the table had barcodes and years. */
@Singleton
record HoldingsUpgrade(Database database) {
    private static final int PER_TRANSACTION = 2_000;

    void start(@Observes StartupEvent event) {
        boolean more = true;
        while (more) {
            more = database.transaction(HoldingsUpgrade::deriveSome);
        }
    }

    private static boolean deriveSome(Sql sql) {
        sql.run("lock table holding_to_derive in exclusive mode");
        List<Integer> ids = sql.list(
                "delete from holding_to_derive where id in (select id from holding_to_derive order by id limit ?) returning id",
                row -> row.getInt(1),
                PER_TRANSACTION);
        List<StoredRecord> records = Catalogue.locked(sql, Kind.HOLDINGS, ids).stream()
                .filter(record -> !record.deleted())
                .toList();
        HoldingRows.remove(sql, records.stream().mapToInt(StoredRecord::id).toArray());
        // Of two records with one barcode the older keeps it, and the other is refused when it is next saved.
        Set<String> taken = new HashSet<>(Barcodes.find(
                        sql,
                        records.stream()
                                .flatMap(record -> Barcodes.of(record.marc()).stream())
                                .toList())
                .keySet());
        List<HoldingRows.Row> rows = new ArrayList<>();
        for (StoredRecord record : records) {
            List<String> free = Barcodes.of(record.marc()).stream()
                    .filter(key -> key.length() <= Barcodes.LONGEST && !taken.contains(key))
                    .toList();
            taken.addAll(free);
            rows.add(new HoldingRows.Row(record.id(), record.marc(), record.state() == State.DRAFT, free));
        }
        HoldingRows.insert(sql, rows);
        return !ids.isEmpty();
    }
}
