package org.fitxa.exchange.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.exchange.capture.Asking.ANYTHING;
import static org.fitxa.exchange.capture.Asking.ask;
import static org.fitxa.exchange.capture.Asking.fault;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.BERSequence;
import org.bouncycastle.asn1.BERTaggedObject;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.DERVisibleString;
import org.bouncycastle.asn1.DLExternal;
import org.fitxa.testing.MockSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a sound server cannot be made to do. {@link YazTest} has the rest. */
class Z3950SourceTest {
    private static final String LATIN_1_RECORD = "00048nam  2200037   4500245001000000\u001e10\u001faOñati\u001e\u001d";

    private final MockSource mock;

    Z3950SourceTest() throws IOException {
        mock = new MockSource(MockSource.Caller::stall);
    }

    @AfterEach
    void close() throws IOException {
        mock.close();
    }

    private Source source(String... settings) {
        return Asking.source(Protocol.Z39_50, mock.host(), settings);
    }

    /** With its length left open, as some servers write. */
    private static BERTaggedObject group(int tag, ASN1Encodable... parts) {
        return new BERTaggedObject(false, tag, new BERSequence(parts));
    }

    private static ASN1Encodable number(int tag, int value) {
        return new DERTaggedObject(false, tag, new ASN1Integer(value));
    }

    private static ASN1Encodable diagnostic(int condition) {
        return group(
                130,
                new ASN1ObjectIdentifier("1.2.840.10003.4.1"),
                new ASN1Integer(condition),
                new DERVisibleString("why"));
    }

    /** Init, search with three hits, and presents of one record each. */
    private static List<byte[]> conversation() throws IOException {
        ASN1Encodable record = new DLExternal(
                new ASN1ObjectIdentifier("1.2.840.10003.5.10"),
                null,
                null,
                new DERTaggedObject(false, 1, new DEROctetString(LATIN_1_RECORD.getBytes(ISO_8859_1))));
        byte[] present = group(25, number(24, 1), group(28, new BERSequence(group(1, group(1, record)))))
                .getEncoded();
        return new ArrayList<>(List.of(
                group(21, number(12, 1)).getEncoded(),
                group(23, number(23, 3), number(22, 1)).getEncoded(),
                present,
                present,
                present));
    }

    private void answer(List<byte[]> replies) {
        mock.become(caller -> {
            for (byte[] reply : replies) {
                caller.ber().send(reply);
            }
        });
    }

    private String faultAt(int step, byte[] reply) throws IOException {
        List<byte[]> replies = conversation();
        replies.set(step, reply);
        answer(replies);
        return fault(source());
    }

    @Test
    void gathersAPageThatComesInPartsAndSpeaksTheSourcesEncoding() throws IOException {
        answer(conversation());

        assertThat(Asking.titles(ask(source("encoding", "latin-1"), Inquiry.of("Oñati", ""))))
                .containsExactly("Oñati", "Oñati", "Oñati");
        ask(source("encoding", "marc-8"), Inquiry.of("Oñati", ""));
        assertThat(mock.requests().get(1)).endsWith("Oñati");
        assertThat(mock.requests().get(6)).endsWith("Onati");
    }

    @Test
    void keepsWhatCameBeforeARefusal() throws IOException {
        List<byte[]> replies = conversation();
        replies.set(3, group(25, number(24, 0), diagnostic(2)).getEncoded());
        answer(replies);
        Reply reply = ask(source(), ANYTHING);

        assertThat(reply.records()).hasSize(1);
        assertThat(Asking.notes(reply)).containsExactly("The source is unavailable for the moment. (Bib-1 2: why)");
    }

    @Test
    void putsEachRefusalIntoWords() throws IOException {
        ASN1Encodable why = new DERTaggedObject(false, 3, new DEROctetString("back\nat nine".getBytes(UTF_8)));

        assertThat(faultAt(0, group(21, number(12, 0)).getEncoded())).contains("refused the connection");
        assertThat(faultAt(0, group(48, number(211, 1), why).getEncoded()))
                .endsWith("before it had answered. (back at nine)");
        assertThat(faultAt(0, "HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8)))
                .contains("not Z39.50");
        assertThat(faultAt(
                        1,
                        group(23, number(23, 0), number(22, 0), diagnostic(114)).getEncoded()))
                .isEqualTo("The source has no such index or use attribute. (Bib-1 114: why)");
        assertThat(faultAt(2, group(25, number(24, 0)).getEncoded())).contains("could not deliver");
        mock.become(MockSource.Caller::ber);
        assertThat(fault(source())).contains("closed the connection");
    }

    @Test
    void givesUpOnASourceThatStallsOrOverflows() throws IOException {
        HexFormat hex = HexFormat.of();

        assertThat(fault(source("seconds", "1"))).contains("did not answer within 1 s");
        assertThat(faultAt(0, hex.parseHex("b5847fffffff"))).contains("larger than 4 MB");
        assertThat(faultAt(0, hex.parseHex("b580" + "a180".repeat(65) + "0000".repeat(66))))
                .contains("nested too deep");
        mock.become(
                caller -> caller.ber().send(hex.parseHex("b580")).flood(hex.parseHex("04821000" + "00".repeat(4096))));
        assertThat(fault(source())).contains("limit of 4 MB");
        mock.awaitHangUps();
    }

    @Test
    void survivesDamagedReplies() throws IOException {
        Random random = new Random(9);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < 300; i++) {
            List<byte[]> replies = conversation();
            int step = List.of(0, 1, 4, 4).get(i % 4);
            replies.set(step, Asking.damaged(replies.get(step), random));
            answer(replies.subList(0, step + 1));
            outcomes.add(Asking.survives(source()));
        }
        assertThat(outcomes).containsOnly(true, false);
    }
}
