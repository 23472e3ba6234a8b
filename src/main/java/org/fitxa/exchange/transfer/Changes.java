package org.fitxa.exchange.transfer;

import java.util.List;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** The records that a transfer has changed and that have not been undone. */
final class Changes {
    /** What depends on a record goes before it. */
    private static final List<Kind> UNDONE_IN_ORDER = List.of(Kind.HOLDINGS, Kind.BIBLIOGRAPHIC, Kind.AUTHORITY);

    /** {@code before} is 0 for a record that the transfer made. */
    record Made(Kind kind, int id, int before, int after) {}

    private Changes() {}

    /** A record that is changed twice is undone to how it stood before the first. */
    static void add(Sql sql, long transfer, List<StoredRecord> written) {
        sql.batch(
                "insert into transfer_change values (?, ?, ?, ?, ?) on conflict (transfer, kind, id) do update set after = excluded.after",
                written,
                record -> Sql.row(transfer, record.kind().id(), record.id(), record.version() - 1, record.version()));
    }

    static long count(Sql sql, long transfer) {
        return sql.list("select count(*) from transfer_change where transfer = ?", row -> row.getLong(1), transfer)
                .get(0);
    }

    /** Removes and answers the next few, which are all of one kind. */
    static List<Made> take(Sql sql, long transfer, int most) {
        return UNDONE_IN_ORDER.stream()
                .map(kind -> sql.list(
                        "delete from transfer_change where transfer = ? and kind = ? and id = any(array("
                                + "select id from transfer_change where transfer = ? and kind = ? order by id desc limit ?)) returning id, before, after",
                        row -> new Made(kind, row.getInt(1), row.getInt(2), row.getInt(3)),
                        transfer,
                        kind.id(),
                        transfer,
                        kind.id(),
                        most))
                .filter(made -> !made.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
