package org.fitxa.exchange.transfer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;

/** A transfer's file, read a part at a time. */
public final class Parts extends InputStream {
    private final Database database;
    private final long transfer;
    private int number = -1;
    private InputStream part = InputStream.nullInputStream();
    private long consumed;

    public Parts(Database database, long transfer) {
        this.database = database;
        this.transfer = transfer;
    }

    static void put(Sql sql, long transfer, int number, byte[] bytes) {
        sql.run(
                "insert into transfer_part values (?, ?, ?) on conflict (transfer, number) do update set bytes = excluded.bytes",
                transfer,
                number,
                bytes);
    }

    public static long size(Sql sql, long transfer) {
        return sql.list(
                        "select coalesce(sum(length(bytes)), 0) from transfer_part where transfer = ?",
                        row -> row.getLong(1),
                        transfer)
                .get(0);
    }

    static void drop(Sql sql, long transfer) {
        sql.run("delete from transfer_part where transfer = ?", transfer);
    }

    long consumed() {
        return consumed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = readNBytes(1);
        return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        while (part.available() == 0) {
            Optional<Map.Entry<Integer, byte[]>> next = database.transaction(sql -> sql.first(
                    "select number, bytes from transfer_part where transfer = ? and number > ? order by number limit 1",
                    row -> Map.entry(row.getInt(1), row.getBytes(2)),
                    transfer,
                    number));
            if (next.isEmpty()) {
                return length == 0 ? 0 : -1;
            }
            number = next.get().getKey();
            part = new ByteArrayInputStream(next.get().getValue());
        }
        int read = part.read(target, from, length);
        consumed += read;
        return read;
    }
}
