package org.fitxa.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Peer;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Fitxa beside Debian's Zebra and YAZ, on the ISO 2709 file that {@code bench.file} names. It judges nothing. */
class PeerBenchmark {
    private static final String ZEBRA = "/usr/share/doc/idzebra-2.0/examples/marc21/zebra.cfg";
    private static final String SETTINGS = "zebra.cfg";
    private static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("BENCH_ROUNDS", "5"));
    private static final int QUERIES = 300;

    private final Path file = Path.of(System.getProperty("bench.file", ""));
    private Path data;
    private Path register;

    @BeforeEach
    void needsAFileAndThePeers() {
        assumeTrue(
                Files.isRegularFile(file) && Files.exists(Path.of(ZEBRA)), "needs BENCH_FILE and idzebra-2.0-examples");
        Peer.assume("zebraidx");
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The two take turns, since a machine's speed drifts. */
    private static void compare(String what, Runnable own, String peer, Runnable theirs) {
        double[] owns = new double[ROUNDS];
        double[] peers = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            owns[round] = seconds(own);
            peers[round] = seconds(theirs);
            print(what, owns[round], peer, peers[round]);
        }
        Arrays.sort(owns);
        Arrays.sort(peers);
        print("  median", owns[ROUNDS / 2], peer, peers[ROUNDS / 2]);
    }

    private static void print(String what, double own, String peer, double theirs) {
        System.out.printf(
                Locale.ROOT, "%-10s %7.1f s   %-13s %7.1f s   ratio %.2f%n", what, own, peer, theirs, own / theirs);
    }

    private void importAfresh() {
        data = Jar.folder();
        assertThat(Jar.run("import", file, "--existing", "add", "--data", data).status())
                .isZero();
    }

    private void indexAfreshWithZebra() {
        register = Jar.folder();
        try {
            // The example's path to the modules is not Debian's, which is the default.
            Files.writeString(
                    register.resolve(SETTINGS),
                    Files.readString(Path.of(ZEBRA)).replaceAll("modulePath.*", "") + "\nregister: " + register
                            + ":20G\nlockDir: " + register + "\nkeyTmpDir: " + register + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(Peer.run("", "zebraidx", "-c", register.resolve(SETTINGS).toString(), "update", file.toString()))
                .containsPattern("Records: [1-9]");
    }

    @Test
    void measure() throws IOException {
        compare(
                "convert",
                () -> assertThat(Jar.run("convert", file, "--to", "marcxml").status())
                        .isZero(),
                "yaz-marcdump",
                () -> Peer.run("", "sh", "-c", "yaz-marcdump -o marcxml \"$0\" >out.xml", file.toString()));
        compare("import", this::importAfresh, "zebraidx", this::indexAfreshWithZebra);

        List<String> words = words();
        int port = freePort();
        Process zebra = new ProcessBuilder(
                        "zebrasrv",
                        "-c",
                        register.resolve(SETTINGS).toString(),
                        "-l",
                        register.resolve("log").toString(),
                        "tcp:127.0.0.1:" + port)
                .directory(register.toFile())
                .start();
        try (Server server = new Server(data, Map.of())) {
            Client own = new Client(server.url(""));
            Client peer = new Client("http://127.0.0.1:" + port);
            String sru = "?version=1.2&operation=searchRetrieve&maximumRecords=20&";
            for (int round = 0; round < 3; round++) {
                words.forEach(word -> own.get("/search?q=" + word));
            }
            Timings.measure(
                    "Fitxa, page of 20 with total and facets", QUERIES, i -> own.get("/search?q=" + words.get(i)));
            Timings.measure(
                    "Fitxa, SRU, 20 records and total",
                    QUERIES,
                    i -> own.get("/sru" + sru + "query=%22" + words.get(i) + "%22"));
            Timings.measure(
                    "Zebra, SRU, 20 records and total, unranked",
                    QUERIES,
                    i -> assertThat(peer.get("/Default" + sru + "x-pquery="
                                    + Client.encoded("@attr 1=1016 \"" + words.get(i) + "\"")))
                            .contains("recordData"));
        } finally {
            zebra.destroy();
        }
    }

    /** Drawn from the titles, so each is as likely as it is common. */
    private List<String> words() throws IOException {
        List<String> all = new ArrayList<>();
        try (RecordReader reader = RecordReader.open(Files.newInputStream(file), null)) {
            while (reader.hasNext() && all.size() < 500_000) {
                if (reader.next() instanceof Entry.Read read) {
                    Stream.of(read.record().first("245", 'a').orElse("").split(" "))
                            .filter(word -> word.matches("[A-Za-z]{3,}"))
                            .forEach(all::add);
                }
            }
        }
        return new Random(3)
                .ints(2 * QUERIES, 0, all.size())
                .mapToObj(at -> all.get(at).toLowerCase(Locale.ROOT))
                .toList();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
