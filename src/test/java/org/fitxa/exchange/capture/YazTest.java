package org.fitxa.exchange.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.exchange.capture.Asking.ask;
import static org.fitxa.exchange.capture.Asking.fault;
import static org.fitxa.exchange.capture.Asking.source;
import static org.fitxa.exchange.capture.Asking.titles;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.testing.Patience;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Against Index Data's test server, which logs each request as it understood it. */
class YazTest {
    @TempDir
    static Path folder;

    private static Process server;
    private static String host;

    @BeforeAll
    static void start() throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "yaz-ztest"))),
                "needs yaz-ztest");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        host = "127.0.0.1:" + port;
        // With threads, it leaves no child behind when it is stopped.
        server = new ProcessBuilder("yaz-ztest", "-T", "tcp:" + host)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Patience.until("yaz-ztest", () -> !server.isAlive() || listens(port));
    }

    private static boolean listens(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.destroyForcibly().onExit().join();
        }
    }

    private static String log() {
        try {
            return Files.readString(folder.resolve("log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A search that starts with a number has that many hits. */
    @Test
    void pagesThroughHitsInBothSyntaxes() {
        for (String syntax : List.of("", "xml")) {
            Source source = source(Protocol.Z39_50, host, "schema", syntax);
            Reply first = ask(source, Inquiry.of("13", ""));
            Reply second = Asking.GATEWAY.ask(source, Inquiry.of("13", ""), first.next(), 1);

            assertThat(titles(first)).as(syntax).hasSize(10).startsWith("How to program a computer");
            assertThat(titles(second)).hasSize(3).doesNotContainAnyElementsOf(titles(first));
            assertThat(List.of(first.total(), second.next())).containsExactly(13, 0);
        }
        assertThat(ask(source(Protocol.Z39_50, host), Inquiry.of("0", "")).total())
                .isZero();
    }

    @Test
    void sendsWordsNumbersAndALoginAsTheServerExpects() {
        ask(
                source(Protocol.Z39_50, host, "title", "1=5 4=2", "login", "ane", "password", "hitza"),
                Inquiry.of("2 @or", "Peña"));
        ask(source(Protocol.Z39_50, host), Inquiry.of("0-306-40615-2", ""));

        assertThat(log())
                .contains(
                        "Auth idPass ane",
                        "@and @and @attr 1=5 @attr 4=2 2 @attr 1=5 @attr 4=2 or @attr 1=1003 Peña",
                        "@or @attr 1=7 0306406152 @attr 1=7 9780306406157");
    }

    @Test
    void wordsTheServersDiagnostics() {
        assertThat(fault(source(Protocol.Z39_50, host, "database", "Nowhere")))
                .isEqualTo("The source has no such database, or it is unavailable. (Bib-1 109: Nowhere)");
        assertThat(Asking.notes(ask(source(Protocol.Z39_50, host, "schema", "xml:none"), Inquiry.of("1", ""))))
                .singleElement()
                .asString()
                .startsWith("Record 1 is left out.")
                .contains("Bib-1");
        assertThat(fault(source(Protocol.SRU_1_2, "http://" + host, "database", "Nowhere")))
                .contains("HTTP status 404");
    }

    @ParameterizedTest
    @EnumSource(names = "SRU.*", mode = EnumSource.Mode.MATCH_ALL)
    void searchesEachVersionOfSru(Protocol version) {
        Source source = source(version, "http://" + host, "database", "Default");
        // Here the number of hits is random, and may be none.
        Reply reply = Stream.generate(() -> ask(source, Inquiry.of("how to", "Collins")))
                .limit(20)
                .filter(each -> each.total() > 0)
                .findFirst()
                .orElseThrow();

        assertThat(titles(reply)).hasSize(Math.min(10, reply.total())).startsWith("How to program a computer");
        assertThat(log()).contains("cql: dc.title all \"how to\" and dc.creator all \"Collins\"");
    }
}
