package org.fitxa.links;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** Reads the links of the titles that were stored before there was a table of links. */
@Singleton
class LinkBacklog {
    private static final int BATCH = 500;

    private final Database database;
    private final SavePath savePath;
    private final Linking linking;

    LinkBacklog(Database database, SavePath savePath, Linking linking) {
        this.database = database;
        this.savePath = savePath;
        this.linking = linking;
    }

    void start(@Observes StartupEvent event) {
        boolean more = true;
        while (more) {
            more = database.transaction(this::readSome);
        }
    }

    private boolean readSome(Sql sql) {
        List<Integer> ids = sql.list(
                "delete from link_backlog where id in (select id from link_backlog order by id limit ? for update skip locked) returning id",
                row -> row.getInt(1),
                BATCH);
        if (ids.isEmpty()) {
            return false;
        }
        List<StoredRecord> records = Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, ids);
        new LinkRows(linking, sql).update(records, records);
        List<Change> marked = records.stream()
                .filter(record -> !record.deleted()
                        && !linking.numbers().read(record.marc()).equals(record.marc()))
                .map(record -> Reciprocals.update(record, record.marc()))
                .toList();
        savePath.save(sql, marked, Reason.LINK, null);
        return true;
    }
}
