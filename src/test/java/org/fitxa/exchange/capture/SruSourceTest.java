package org.fitxa.exchange.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.exchange.capture.Asking.ANYTHING;
import static org.fitxa.exchange.capture.Asking.ask;
import static org.fitxa.exchange.capture.Asking.fault;
import static org.fitxa.exchange.capture.Asking.notes;
import static org.fitxa.exchange.capture.Asking.titles;
import static org.fitxa.testing.MockSource.book;
import static org.fitxa.testing.MockSource.serving;
import static org.fitxa.testing.MockSource.sru;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.fitxa.testing.MockSource;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SruSourceTest {
    private static final String ONE = sru(1, book("245 10$aOñati"));
    private static final String DIAGNOSTIC =
            "<diagnostic><uri>info:srw/diagnostic/1/%d</uri><details>dc.title</details></diagnostic>";

    private final MockSource mock;

    SruSourceTest() throws IOException {
        mock = new MockSource(serving(ONE));
    }

    @AfterEach
    void close() throws IOException {
        mock.close();
    }

    private Source source(String... settings) {
        return Asking.source(Protocol.SRU_1_2, mock.url(), settings);
    }

    private Reply replyTo(String body) {
        mock.become(serving(body));
        return ask(source(), ANYTHING);
    }

    private String faultOf(MockSource.Conduct conduct, String... settings) {
        mock.become(conduct);
        return fault(source(settings));
    }

    @Test
    void readsTheRecordedAnswerOfTheBne() throws IOException {
        mock.become(serving("200 OK", Files.readAllBytes(Shared.path("marc-samples/es-bne-sru.xml"))));
        Reply reply = ask(source(), Inquiry.of("978-84-01-33963-9", ""));

        assertThat(reply.records())
                .extracting(record -> record.first("2XX", 'b').orElseThrow())
                .containsExactly("Plaza & Janés", "Plaza & Janés,");
        assertThat(List.of(reply.total(), reply.next(), reply.notes().size())).containsExactly(2, 0, 0);
        assertThat(mock.requests().get(0))
                .startsWith(
                        "GET /sru?version=1.2&operation=searchRetrieve&query=bath.isbn=\"9788401339639\" or bath.isbn=\"8401339634\"&");
    }

    @Test
    void sendsItsSettingsAndKeepsTypedTextAsText() {
        Source source = Asking.source(
                Protocol.SRU_2_0,
                mock.url() + "?x-key=1",
                "database",
                "a b",
                "title",
                "alma.title",
                "schema",
                "mx",
                "login",
                "ane",
                "password",
                "hitza");
        ask(source, Inquiry.of("¿Quién\" or dc.x=* ^a\\ &startRecord=9", "Peña, L."));

        assertThat(mock.requests().get(0))
                .startsWith("GET /sru/a b?x-key=1&version=2.0&")
                .contains(
                        "&query=alma.title all \"Quién or dc.x a startRecord 9\" and dc.creator all \"Peña L\"&startRecord=1&")
                .contains("recordSchema=mx ", "Authorization: Basic YW5lOmhpdHph");
    }

    @Test
    void readsRecordsPackedAsTextOrInLatin1() {
        assertThat(titles(replyTo(sru(1, book("245 10$aOñati").replace("<", "&lt;")))))
                .containsExactly("Oñati");

        mock.become(serving("200 OK", ("<?xml version='1.0' encoding='ISO-8859-1'?>" + ONE).getBytes(ISO_8859_1)));
        assertThat(titles(ask(source(), ANYTHING))).containsExactly("Oñati");
    }

    @Test
    void namesTheRecordsThatItLeavesOutAndKeepsTheRest() {
        Reply reply = replyTo(sru(
                30, DIAGNOSTIC.formatted(64), book("200 1 $aUnimarc"), book("245 10$aA <b> c"), book("245 10$aOna")));

        assertThat(titles(reply)).containsExactly("Ona");
        assertThat(notes(reply))
                .satisfiesExactly(
                        note -> assertThat(note)
                                .startsWith("Record 1 is left out. The source could not deliver the record. (SRU 64"),
                        note -> assertThat(note).startsWith("Record 2 is left out. It is not a MARC 21"),
                        note -> assertThat(note).startsWith("Record 3 is left out."));
        assertThat(reply.next()).isEqualTo(5);
    }

    @Test
    void takesOnlyAPageFromASourceThatSendsMore() {
        Reply reply =
                replyTo(sru(500, Collections.nCopies(500, book("245 10$aBat")).toArray(String[]::new)));

        assertThat(List.of(reply.records().size(), reply.total(), reply.next())).containsExactly(10, 500, 11);
        assertThat(Asking.GATEWAY.ask(source(), ANYTHING, 91, 1).next()).isZero();
    }

    @Test
    void putsEachRefusalIntoWords() {
        String refusal =
                "<searchRetrieveResponse><diagnostics>" + DIAGNOSTIC + "</diagnostics></searchRetrieveResponse>";

        assertThat(faultOf(serving(refusal.formatted(16))))
                .isEqualTo("The source has no such index or use attribute. (SRU 16: dc.title)");
        assertThat(faultOf(serving("400 Bad", refusal.formatted(999).getBytes(UTF_8))))
                .isEqualTo("The source refused the search. (SRU 999: dc.title)");
        assertThat(faultOf(serving("503 Busy", new byte[0]))).contains("HTTP status 503");
        assertThat(faultOf(serving("401 No", new byte[0]))).contains("login or password");
        assertThat(faultOf(serving("<!DOCTYPE html><html><p>Kaixo"))).contains("not a whole SRU response");
        assertThat(faultOf(caller -> caller.send("220 ready\r\n\r\n").stall())).contains("not a whole SRU response");
        assertThat(faultOf(MockSource.Caller::http)).contains("closed the connection");
        assertThat(notes(replyTo(ONE.replace("</records></searchRetrieveResponse>", ""))))
                .hasSize(1);
    }

    @Test
    void givesUpOnASourceThatStallsOrOverflows() {
        String head = "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n<searchRetrieveResponse>";

        assertThat(faultOf(caller -> caller.send(head).stall(), "seconds", "1")).contains("did not answer within 1 s");
        assertThat(faultOf(caller -> caller.send(head).flood(new byte[1 << 16])))
                .contains("limit of 4 MB");
        assertThat(faultOf(serving(sru(1, "<a>".repeat(10_000))))).contains("40 levels");
        mock.awaitHangUps();
    }

    @Test
    void followsARedirectOnlyWithinTheServer() throws IOException {
        mock.become(caller -> caller.send(
                caller.http().startsWith("GET /moved")
                        ? "HTTP/1.0 200 OK\r\n\r\n" + ONE
                        : "HTTP/1.0 301 Moved\r\nLocation: /moved\r\n\r\n"));
        assertThat(titles(ask(source(), ANYTHING))).containsExactly("Oñati");
        assertThat(faultOf(serving("302 Again\r\nLocation: /sru", new byte[0]))).contains("HTTP status 302");

        try (MockSource other = new MockSource(serving(ONE))) {
            for (String elsewhere : List.of(other.url(), mock.url().replace("127.0.0.1", "localhost"))) {
                assertThat(faultOf(serving("302 Found\r\nLocation: " + elsewhere, new byte[0])))
                        .contains("is not followed", elsewhere);
            }
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void neverResolvesAnEntity() throws IOException {
        try (MockSource other = new MockSource(serving("secret"))) {
            Reply reply = replyTo(
                    "<!DOCTYPE searchRetrieveResponse SYSTEM '%1$s' [<!ENTITY %% p SYSTEM '%1$s'> %%p; <!ENTITY e SYSTEM '%1$s'>]>"
                                    .formatted(other.url())
                            + sru(2, book("245 10$aOna"), book("245 10$aA &e;")));

            assertThat(titles(reply)).contains("Ona").noneMatch(title -> title.contains("secret"));
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void onePersonCannotTakeEveryThread() throws IOException {
        mock.become(caller -> {
            caller.http();
            caller.stall();
        });
        ExecutorService tabs = Executors.newCachedThreadPool();
        Gateway gateway = new Gateway();
        for (int i = 0; i < Gateway.MOST_FOR_ONE; i++) {
            tabs.execute(() -> assertThatThrownBy(() -> gateway.ask(source(), ANYTHING, 1, 1)));
        }
        Patience.until("the searches", () -> mock.requests().size() == Gateway.MOST_FOR_ONE);
        mock.become(serving(ONE));

        assertThatThrownBy(() -> gateway.ask(source(), ANYTHING, 1, 1)).hasMessageContaining("Too many searches");
        assertThat(gateway.ask(source(), ANYTHING, 1, 2).records()).hasSize(1);
        tabs.shutdownNow();
    }

    @Test
    void survivesDamagedReplies() {
        Random random = new Random(9);
        byte[] sound = sru(2, book("245 10$aBat"), DIAGNOSTIC.formatted(64)).getBytes(UTF_8);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < 100; i++) {
            mock.become(serving("200 OK", Asking.damaged(sound, random)));
            outcomes.add(Asking.survives(source()));
        }
        assertThat(outcomes).containsOnly(true, false);
    }
}
