package org.fitxa.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.fitxa.database.DatabaseAddress;
import org.fitxa.database.LongTransaction;
import org.fitxa.database.Migration;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Server;
import org.fitxa.text.Language;
import org.fitxa.text.Text;

/** An empty database in the shared demo's PostgreSQL, whose owner is no superuser. */
public final class Scratch implements Report {
    /** The backup that the first release took of its demo. */
    public static final Path FIRST_RELEASE = Path.of("src/test/resources/backups/0.1.0.zip");

    private static final AtomicInteger MADE = new AtomicInteger();

    private final String name;
    final DatabaseAddress address;
    final Path data = Jar.folder();
    final List<String> warnings = new ArrayList<>();
    Consumer<String> afterTable = table -> {};

    public Scratch() {
        Server server = Server.demo();
        int number = MADE.incrementAndGet();
        if (number == 1) {
            server.sql("create role keeper login password 'keeper'");
        }
        name = "kept" + number;
        server.sql("create database " + name + " owner keeper");
        address = new DatabaseAddress(server.database().url().replaceFirst("postgres$", name), "keeper", "keeper");
    }

    static Scratch of(Path archive) {
        Scratch scratch = new Scratch();
        scratch.restore(archive);
        return scratch;
    }

    public Map<String, String> environment() {
        return Map.of(
                "FITXA_DB_URL",
                address.url(),
                "FITXA_DB_USER",
                address.user(),
                "FITXA_DB_PASSWORD",
                address.password());
    }

    /** Puts another database at this address, which spares a test the start of a second server. */
    void replaceWith(Scratch other) {
        Server.demo().sql("drop database " + name + " with (force)");
        Server.demo().sql("alter database " + other.name + " rename to " + name);
    }

    void migrate(String version) {
        try (LongTransaction database = LongTransaction.open(address)) {
            database.migrate(version);
            database.commit();
        }
    }

    Path backUp() {
        Path file = Jar.folder().resolve("backup.zip");
        try (LongTransaction database = LongTransaction.open(address);
                OutputStream out = Files.newOutputStream(file)) {
            Backup.write(database, out, this);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Answers the profile to serve it with. */
    String restore(Path file) {
        try (Archive archive = Archive.open(file, "it");
                LongTransaction database = LongTransaction.open(address)) {
            return new Restore(archive, database, this).run(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs statements, and answers the first column of any rows. */
    public List<String> sql(String text) {
        try (Connection connection = address.connect()) {
            return Server.sql(connection, text);
        } catch (SQLException e) {
            throw new AssertionError(text, e);
        }
    }

    public List<String> tables() {
        return sql("select tablename from pg_tables where schemaname = 'public' order by 1");
    }

    /** Every row, sequence, column, index and constraint, found without the code under test. */
    List<String> contents() {
        List<String> queries = new ArrayList<>(List.of(
                "select 'sequence ' || s::text from pg_sequences s",
                "select 'index ' || indexdef from pg_indexes where schemaname = 'public'",
                "select concat_ws(' ', 'constraint', conrelid::regclass, conname, pg_get_constraintdef(oid), convalidated)"
                        + " from pg_constraint where connamespace = 'public'::regnamespace",
                "select concat_ws(' ', 'column', table_name, column_name, udt_name, is_nullable, column_default, collation_name)"
                        + " from information_schema.columns where table_schema = 'public'",
                "select concat_ws(' ', 'migration', version, description, checksum, success) from "
                        + Migration.HISTORY));
        tables().stream()
                .filter(table -> !table.equals(Migration.HISTORY))
                .forEach(table -> queries.add("select '" + table + " ' || t::text from " + table + " t"));
        return sql(String.join(" union all ", queries) + " order by 1");
    }

    @Override
    public void copied(String table, long rows) {
        afterTable.accept(table);
    }

    @Override
    public void indexing() {}

    @Override
    public void warn(Text warning) {
        warnings.add(warning.in(Language.EN));
    }
}
