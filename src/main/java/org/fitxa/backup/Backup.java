package org.fitxa.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fitxa.backup.Relations.Relation;
import org.fitxa.database.LongTransaction;
import org.fitxa.database.Migration;
import org.fitxa.database.Sql;
import org.fitxa.profile.Profile;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Writes the whole installation as it was at one moment. Saves go on meanwhile, and wait for nothing. */
public final class Backup {
    private Backup() {}

    public static Manifest write(LongTransaction database, OutputStream out, Report report) throws IOException {
        Sql sql = database.sql();
        List<Relation> tables = snapshot(database);
        Instant now = sql.list(
                        "select now()",
                        row -> row.getObject(1, OffsetDateTime.class).toInstant())
                .get(0);
        Map<String, byte[]> profile =
                CarriedProfile.read(CarriedProfile.lastServed(sql).orElse(Profile.DEFAULT), report);
        // No snapshot holds a sequence still. Read after it, each is past every number that the snapshot's rows have.
        List<Manifest.Sequence> sequences = Relations.sequences(sql).stream()
                .map(sequence -> state(sql, sequence))
                .toList();

        ArchiveWriter archive = new ArchiveWriter(out);
        List<Manifest.Table> copied = new ArrayList<>();
        for (Relation table : tables) {
            String copy = "copy (select %s from only %s where %b) to stdout"
                    .formatted(
                            Relations.quoted(table.columns()),
                            table.quoted(),
                            !ClusterState.TABLES.contains(table.name()));
            long rows = archive.add(Manifest.Table.file(table.name()), file -> database.copyOut(copy, file));
            copied.add(new Manifest.Table(table.name(), table.columns(), rows));
            report.copied(table.name(), rows);
        }
        for (Map.Entry<String, byte[]> file : profile.entrySet()) {
            archive.add(CarriedProfile.FOLDER + file.getKey(), file.getValue());
        }
        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                Objects.requireNonNullElse(Backup.class.getPackage().getImplementationVersion(), "unpackaged"),
                now.truncatedTo(ChronoUnit.SECONDS).toString(),
                sql.list("show server_version", row -> row.getString(1)).get(0),
                Migration.applied(sql),
                copied,
                sequences,
                List.copyOf(profile.keySet()));
        archive.finish(manifest);
        return manifest;
    }

    /** The tables are locked before the snapshot is taken, since one that was rewritten after it would look empty. */
    private static List<Relation> snapshot(LongTransaction database) {
        List<Relation> tables = Relations.tables(database.sql());
        if (Migration.applied(database.sql()).isEmpty()) {
            throw new Failure(Message.of("backup.noCatalogue"));
        }
        database.commit();
        database.execute("set transaction isolation level repeatable read, read only");
        database.execute(tables.stream()
                .map(Relation::quoted)
                .collect(Collectors.joining(", ", "lock table ", " in access share mode")));
        if (!Relations.tables(database.sql()).equals(tables)) {
            throw new Failure(Message.of("backup.migrating"));
        }
        return tables;
    }

    private static Manifest.Sequence state(Sql sql, Relation sequence) {
        return sql.list(
                        "select last_value, is_called from " + sequence.quoted(),
                        row -> new Manifest.Sequence(sequence.name(), row.getLong(1), row.getBoolean(2)))
                .get(0);
    }
}
