package org.fitxa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordWriter;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;

/** The invented network that the benchmarks share. Its data folder is kept between runs, as loading it is slow. */
final class Network {
    static final Invented CATALOGUE = System.getProperty("bench.size", "quick").equals("full")
            ? new Invented(1, 1_100_000, 500_000, 6_800_000, 300)
            : new Invented(1, 30_000, 15_000, 100_000, 300);

    private static final Path DATA = Path.of(
                    System.getProperty("bench.data", "target/bench"), System.getProperty("bench.size", "quick"))
            .toAbsolutePath();
    private static Server server;

    private Network() {}

    static synchronized Server server() {
        try {
            server = server == null ? started() : server;
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Server started() throws IOException {
        load("authorities", IntStream.rangeClosed(1, CATALOGUE.authorities()).mapToObj(CATALOGUE::authority));
        load("titles", IntStream.rangeClosed(1, CATALOGUE.titles()).mapToObj(CATALOGUE::title));
        load("copies", CATALOGUE.holdings());
        // The demo adds its users, and no records, to a catalogue that has some.
        Server started = new Server(DATA, Map.of(), "--demo");
        started.sql(IntStream.range(0, CATALOGUE.libraries())
                .mapToObj(index ->
                        "('%s', '%s Liburutegia')".formatted(CATALOGUE.library(index), Vocabulary.BASQUE.name(index)))
                .collect(Collectors.joining(
                        ", ", "insert into library (code, name) values ", " on conflict do nothing")));
        awaitIndex(started);
        if (!Files.exists(DATA.resolve("settled"))) {
            // What PostgreSQL would do by itself in the hour after a migration.
            started.sql("vacuum analyze");
            started.sql("checkpoint");
            Files.createFile(DATA.resolve("settled"));
        }
        return started;
    }

    /** One that the catalogue was not loaded with, and that has no number yet. */
    static MarcRecord newTitle(int index) {
        return CATALOGUE.title(CATALOGUE.titles() + 1 + index).without("001").without("003");
    }

    static void awaitIndex(Server server) {
        Client patron = new Client(server.url(""));
        Patience.until("the index", () -> patron.get("/api/v1/index").matches(".*true.*\"total\":0.*"));
    }

    static void awaitJobs() {
        // Each look takes a new connection, and the cores are the server's.
        while (!server().sql("select 1 from job where state = 'running'").isEmpty()) {
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
    }

    private static void load(String name, Stream<MarcRecord> records) throws IOException {
        if (Files.exists(DATA.resolve(name))) {
            return;
        }
        Path file = Jar.folder().resolve(name + ".mrc");
        int count = write(records, file);
        long start = System.nanoTime();
        Jar.Result result = Jar.run("import", file, "--data", DATA);
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(result.status()).as(result.err()).isZero();
        System.out.printf(
                Locale.ROOT, "import of %,d %s: %.0f s, %,.0f a second%n", count, name, seconds, count / seconds);
        Files.delete(file);
        Files.createFile(DATA.resolve(name));
    }

    static int write(Stream<MarcRecord> records, Path file) throws IOException {
        int count = 0;
        try (RecordWriter writer = Format.MARC.writer(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Iterator<MarcRecord> each = records.iterator(); each.hasNext(); count++) {
                writer.write(each.next());
            }
        }
        return count;
    }
}
