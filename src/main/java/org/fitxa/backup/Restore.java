package org.fitxa.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fitxa.backup.Relations.Relation;
import org.fitxa.database.Installation;
import org.fitxa.database.LongTransaction;
import org.fitxa.database.Migration;
import org.fitxa.database.Sql;
import org.fitxa.database.Versions;
import org.fitxa.profile.Profile;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/**
 * Fills an empty database from an archive, in one transaction: it migrates to the archive's schema, loads, and migrates
 * on. However it fails, the database is as empty as before.
 */
public final class Restore {
    private final Archive archive;
    private final Manifest manifest;
    private final LongTransaction database;
    private final Sql sql;
    private final Report report;

    public Restore(Archive archive, LongTransaction database, Report report) {
        this.archive = archive;
        this.database = database;
        this.report = report;
        manifest = archive.manifest();
        sql = database.sql();
    }

    /** Answers the profile to serve it with. One that the archive carries is put in the {@code data} folder. */
    public String run(Path data) throws IOException {
        Versions.holdForRestore(sql);
        Relations.all(sql).stream().findFirst().ifPresent(found -> {
            throw new Failure(Message.of("backup.notEmpty", found.name()));
        });
        Path folder = data.toAbsolutePath().normalize().resolve(CarriedProfile.FOLDER);
        if (!CarriedProfile.isWanted(archive.profile(), folder)) {
            String profile = fill(folder);
            database.commit();
            return profile;
        }
        // Written first, since a folder that refuses it should not be found out after an hour of loading.
        Path written = CarriedProfile.draft(archive.profile(), folder);
        try {
            String profile = fill(folder);
            written = Files.move(written, folder);
            database.commit();
            return profile;
        } catch (IOException | RuntimeException e) {
            CarriedProfile.delete(written);
            throw e;
        }
    }

    private String fill(Path profileFolder) {
        database.migrate(manifest.schema());
        if (!Migration.applied(sql).equals(manifest.migrations())) {
            throw new Failure(Message.of("backup.otherSchema", manifest.release()));
        }
        Scaffolding scaffolding = Scaffolding.remove(database);
        pair(Relations.tables(sql), manifest.tables(), Manifest.Table::name, this::load);
        pair(
                Relations.sequences(sql),
                manifest.sequences(),
                Manifest.Sequence::name,
                (sequence, state) ->
                        sql.run("select setval(?::regclass, ?, ?)", sequence.quoted(), state.value(), state.called()));
        report.indexing();
        scaffolding.build();
        // Without statistics the later migrations, and the first searches, would be planned for empty tables.
        Relations.tables(sql).forEach(table -> database.execute("analyze " + table.quoted()));
        database.migrate("latest");
        ClusterState.renew(sql);
        if (!archive.profile().isEmpty()) {
            sql.run("update installation set value = ? where name = ?", profileFolder.toString(), Installation.PROFILE);
        }
        return CarriedProfile.lastServed(sql).orElse(Profile.DEFAULT);
    }

    /** The archive must have all that the migrations make. What someone had added beside it has nowhere to go. */
    private <T> void pair(List<Relation> made, List<T> kept, Function<T, String> name, BiConsumer<Relation, T> action) {
        Map<String, T> left = new LinkedHashMap<>();
        kept.forEach(item -> left.put(name.apply(item), item));
        Map<Relation, T> pairs = new LinkedHashMap<>();
        for (Relation relation : made) {
            pairs.put(
                    relation,
                    Optional.ofNullable(left.remove(relation.name()))
                            .orElseThrow(() -> archive.damaged("backup.fault.missing", relation.name())));
        }
        left.keySet().forEach(other -> report.warn(Message.of("backup.leftOut", other)));
        pairs.forEach(action);
    }

    private void load(Relation table, Manifest.Table kept) {
        table.columns().stream()
                .filter(column -> !kept.columns().contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw archive.damaged("backup.fault.missing", table.name() + "." + column);
                });
        List<String> columns = new ArrayList<>();
        List<String> spare = new ArrayList<>();
        for (String column : kept.columns()) {
            if (table.columns().contains(column)) {
                columns.add(column);
            } else {
                // COPY cannot pass over a column, so it gets one to fill.
                report.warn(Message.of("backup.leftOut", table.name() + "." + column));
                String name = "left_out_" + spare.size();
                database.execute("alter table " + table.quoted() + " add " + name + " text");
                spare.add(name);
                columns.add(name);
            }
        }
        // This drops the rows that migrations put in, and allows FREEZE, which spares a vacuum of every page.
        database.execute("truncate only " + table.quoted());
        String copy = "copy " + table.quoted() + " (" + Relations.quoted(columns) + ") from stdin (freeze)";
        archive.read(kept, rows -> database.copyIn(copy, rows));
        spare.forEach(name -> database.execute("alter table " + table.quoted() + " drop " + name));
        report.copied(table.name(), kept.rows());
    }
}
