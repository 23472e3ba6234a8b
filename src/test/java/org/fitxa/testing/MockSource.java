package org.fitxa.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URLDecoder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1InputStream;

/** A source on loopback that does with each connection what a test tells it to. */
public final class MockSource implements AutoCloseable {
    private final ServerSocket listener;
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile Conduct conduct;

    @FunctionalInterface
    public interface Conduct {
        void answer(Caller caller) throws IOException;
    }

    /** The other end of one connection. */
    public final class Caller {
        private final Socket socket;

        private Caller(Socket socket) {
            this.socket = socket;
        }

        /** The head of an HTTP request, with its query decoded. */
        public String http() throws IOException {
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
            String head = URLDecoder.decode(
                    in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n")), UTF_8);
            requests.add(head);
            return head;
        }

        /** Reads a Z39.50 request. */
        public Caller ber() throws IOException {
            var request = new ASN1InputStream(socket.getInputStream(), 1 << 16).readObject();
            if (request == null) {
                throw new EOFException();
            }
            requests.add(new String(request.getEncoded(), ISO_8859_1));
            return this;
        }

        public Caller send(byte[] bytes) throws IOException {
            socket.getOutputStream().write(bytes);
            return this;
        }

        public Caller send(String text) throws IOException {
            return send(text.getBytes(UTF_8));
        }

        /** Says no more until the caller hangs up. */
        public void stall() throws IOException {
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        }

        /** Repeats the bytes until the caller hangs up. */
        public void flood(byte[] bytes) throws IOException {
            while (!socket.isClosed()) {
                send(bytes);
            }
        }
    }

    public MockSource(Conduct conduct) throws IOException {
        this.conduct = conduct;
        listener = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
        inBackground(
                caller -> {
                    while (!listener.isClosed()) {
                        Socket socket = listener.accept();
                        connections.add(socket);
                        inBackground(this.conduct, socket);
                    }
                },
                new Socket());
    }

    private void inBackground(Conduct work, Socket socket) {
        Thread thread = new Thread(() -> {
            try (socket) {
                work.answer(new Caller(socket));
            } catch (IOException | UncheckedIOException hungUp) {
                // That is how stalling, flooding and listening all end.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    /** {@code status} may be followed by lines of headers. */
    public static Conduct serving(String status, byte[] body) {
        return caller -> {
            caller.http();
            caller.send("HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + body.length + "\r\n\r\n")
                    .send(body);
        };
    }

    public static Conduct serving(String body) {
        return serving("200 OK", body.getBytes(UTF_8));
    }

    /** An SRU response. Each record is what its recordData holds. */
    public static String sru(int total, String... records) {
        return Stream.of(records)
                .map(record -> "<record><recordData>" + record + "</recordData></record>")
                .collect(Collectors.joining(
                        "",
                        "<searchRetrieveResponse xmlns='http://www.loc.gov/zing/srw/'><numberOfRecords>" + total
                                + "</numberOfRecords><records>",
                        "</records></searchRetrieveResponse>"));
    }

    /** A book in MARCXML, with fields written {@code 245 10$aTitle} and not escaped. */
    public static String book(String... fields) {
        return Stream.of(fields)
                .map(field -> field.startsWith("00")
                        ? field.replaceFirst("(...) (.*)", "<controlfield tag='$1'>$2</controlfield>")
                        : field.replaceAll("\\$(.)([^$]*)", "<subfield code='$1'>$2</subfield>")
                                .replaceFirst(
                                        "(...) (.)(.)(.*)", "<datafield tag='$1' ind1='$2' ind2='$3'>$4</datafield>"))
                .collect(Collectors.joining("", "<record><leader>00000cam a22000005i 4500</leader>", "</record>"));
    }

    public void become(Conduct other) {
        conduct = other;
    }

    public String host() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    public String url() {
        return "http://" + host() + "/sru";
    }

    public List<String> requests() {
        return requests;
    }

    public void awaitHangUps() {
        Patience.until("every connection to end", () -> connections.stream().allMatch(Socket::isClosed));
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket connection : connections) {
            connection.close();
        }
    }
}
