package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Test;

class RequestTrailIT {
    private static final String HEADER = "X-Request-Id";

    private final Server server = Server.demo();

    private String accessLine(String id) {
        Supplier<Optional<String>> line = () -> server.log()
                .lines()
                .filter(text -> text.contains("[" + id + "] access "))
                .findFirst();
        Patience.until("the access log", () -> line.get().isPresent());
        return line.get().orElseThrow();
    }

    @Test
    void everyReplyHasAnIdOfItsOwn() {
        assertThat(Stream.of("/", "/", "/nothing", "/staff", "/assets/css/base.css", "/q/health/live")
                        .map(path -> server.patron().get(path).header(HEADER)))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[0-9a-f]{12}"));
    }

    @Test
    void theAccessLogNamesTheVisitorButNotWhatTheyLookedFor() {
        server.as("supervisor")
                .header(HEADER, "proxy-0001")
                .header("X-Forwarded-For", "192.0.2.7")
                .get("/api/v1/search?q=isilpekoa")
                .then()
                .header(HEADER, "proxy-0001");

        assertThat(accessLine("proxy-0001"))
                .matches("\\d{4}-\\S+ INFO  \\[proxy-0001] access address=192.0.2.7 by=supervisor status=200"
                        + " ms=\\d+ bytes=[1-9]\\d* method=GET path=/api/v1/search");
        assertThat(server.log().contains("isilpekoa")).isFalse();
    }

    @Test
    void aRequestThatItsSenderGivesUpIsLoggedAsSuch() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url("/")).getPort())) {
            socket.getOutputStream()
                    .write(
                            ("POST /login HTTP/1.1\r\nHost: localhost\r\nX-Request-Id: given-up\r\nContent-Length: 99\r\n"
                                            + "Content-Type: application/x-www-form-urlencoded\r\n\r\nlogin=")
                                    .getBytes(UTF_8));
        }

        assertThat(accessLine("given-up")).contains("status=499");
        assertThat(server.log().lines()).noneMatch(line -> line.contains("ERROR [given-up]"));
    }

    @Test
    void theErrorPageQuotesTheIdUnderWhichTheLogHasTheFault() {
        int title = server.create(Records.mrk(Records.BOOK, "245 00$aHondatua"));
        server.awaitIndex();
        String row = " where kind = 'bibs' and id = " + title;
        String sound = server.sql("select marc from record" + row).get(0);
        server.sql("update record set marc = '[]'" + row);
        try (Window window = new Window(server, "en")) {
            var reply = window.page().navigate(server.url("/records/" + title));
            String id = reply.headerValue(HEADER);

            assertThat(reply.status()).isEqualTo(500);
            assertThat(window.at("main").innerText()).contains("reference " + id);
            assertThat(window.barriers()).isEmpty();
            window.photograph("fault");
            assertThat(accessLine(id)).contains("status=500");
            assertThat(server.log().contains("ERROR [" + id + "] Fault in GET /records/" + title + "\n\t"))
                    .isTrue();
        } finally {
            server.sql("update record set marc = $$" + sound + "$$" + row);
        }
    }
}
