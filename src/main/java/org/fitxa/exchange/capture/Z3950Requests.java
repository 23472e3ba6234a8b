package org.fitxa.exchange.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Boolean;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERTaggedObject;
import org.fitxa.formats.Encoding;

/** The requests of Z39.50-1995. The numbers are the tags of its ASN.1 module, and the comments its names for them. */
record Z3950Requests(Source source) {
    private static final ASN1ObjectIdentifier BIB_1 = new ASN1ObjectIdentifier("1.2.840.10003.3.1");
    private static final ASN1ObjectIdentifier MARC_21 = new ASN1ObjectIdentifier("1.2.840.10003.5.10");
    private static final ASN1ObjectIdentifier XML = new ASN1ObjectIdentifier("1.2.840.10003.5.109.10");
    private static final String RESULT_SET = "default";
    private static final int AND = 0;
    private static final int OR = 1;

    ASN1Primitive init() {
        List<ASN1Encodable> parts = new ArrayList<>(List.of(
                implicit(3, new DERBitString(new byte[] {(byte) 0xE0}, 5)), // versions 1 to 3
                implicit(4, new DERBitString(new byte[] {(byte) 0xC0}, 6)), // options: search and present
                number(5, Reply.BYTES / 4), // preferredMessageSize
                number(6, Reply.BYTES / 4))); // exceptionalRecordSize
        if (!source.login().isEmpty()) {
            parts.add(explicit(7, sequence(text(1, source.login()), text(2, source.password())))); // idPass
        }
        parts.add(text(111, "Fitxa")); // implementationName
        return implicit(20, sequence(parts.toArray(ASN1Encodable[]::new)));
    }

    ASN1Primitive search(Inquiry inquiry) {
        ASN1Encodable operator = explicit(46, implicit(inquiry.isNumber() ? OR : AND, DERNull.INSTANCE));
        // One operand a word, since many servers know nothing of word lists.
        ASN1Encodable rpn = inquiry.terms().entrySet().stream()
                .flatMap(terms -> terms.getValue().stream().map(term -> operand(terms.getKey(), term)))
                .reduce((left, right) -> implicit(1, sequence(left, right, operator)))
                .orElseThrow();
        return implicit(
                22,
                sequence(
                        number(13, 0), // smallSetUpperBound
                        number(14, 1), // largeSetLowerBound
                        number(15, 0), // mediumSetPresentNumber
                        implicit(16, ASN1Boolean.TRUE), // replaceIndicator
                        text(17, RESULT_SET),
                        implicit(18, sequence(text(105, source.database()))),
                        explicit(21, implicit(1, sequence(BIB_1, rpn))))); // a type-1 query
    }

    ASN1Primitive present(int from, int count) {
        String[] syntax = source.schema().split(":", 2);
        boolean xml = syntax[0].equals("xml");
        return implicit(
                24,
                sequence(
                        text(31, RESULT_SET),
                        number(30, from),
                        number(29, count),
                        explicit(19, text(0, syntax.length > 1 ? syntax[1] : xml ? "marcxml" : "F")), // elementSetName
                        implicit(104, xml ? XML : MARC_21)));
    }

    private ASN1Primitive operand(Index index, String term) {
        String given = source.index(index);
        ASN1Encodable[] attributes = Stream.of((given.contains("=") ? given : "1=" + given).split(" "))
                .map(attribute -> attribute.split("=", 2))
                .map(pair -> sequence(number(120, Integer.parseInt(pair[0])), number(121, Integer.parseInt(pair[1]))))
                .toArray(ASN1Encodable[]::new);
        return explicit(
                0,
                implicit(
                        102,
                        sequence(implicit(44, sequence(attributes)), implicit(45, new DEROctetString(encoded(term))))));
    }

    /** A source is searched in the encoding of its records. Those with separate diacritics index letters without them. */
    private byte[] encoded(String term) {
        return switch (Objects.requireNonNullElse(source.recordEncoding(), Encoding.UTF_8)) {
            case LATIN_1, WINDOWS_1252 -> term.replace('’', '\'').getBytes(ISO_8859_1);
            case MARC_8, ISO_5426 ->
                Normalizer.normalize(term.replace('’', '\''), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .getBytes(UTF_8);
            case UTF_8, UTF_16 -> term.getBytes(UTF_8);
        };
    }

    private static ASN1Primitive sequence(ASN1Encodable... parts) {
        return new DERSequence(parts);
    }

    private static ASN1Primitive implicit(int tag, ASN1Encodable value) {
        return new DERTaggedObject(false, tag, value);
    }

    private static ASN1Primitive explicit(int tag, ASN1Encodable value) {
        return new DERTaggedObject(true, tag, value);
    }

    private static ASN1Primitive number(int tag, int value) {
        return implicit(tag, new ASN1Integer(value));
    }

    private static ASN1Primitive text(int tag, String value) {
        return implicit(tag, new DEROctetString(value.getBytes(UTF_8)));
    }
}
