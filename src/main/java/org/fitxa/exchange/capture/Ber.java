package org.fitxa.exchange.capture;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1External;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1TaggedObject;

/** A part of a Z39.50 message, in which nearly everything is found by its tag. */
record Ber(ASN1Encodable value) {
    /** -1 for a value of a universal type. */
    int tag() {
        return value instanceof ASN1TaggedObject tagged ? tagged.getTagNo() : -1;
    }

    /** What a constructed value holds, however it is tagged. */
    List<Ber> parts() {
        if (value instanceof ASN1TaggedObject tagged) {
            // BER cannot tell an explicit tag from a sequence of one, and the library calls both explicit.
            Ber base = new Ber(tagged.getBaseObject());
            return tagged.isExplicit() ? List.of(base) : base.parts();
        }
        if (value instanceof ASN1External external) {
            return List.of(new Ber(external.getExternalContent()));
        }
        return value instanceof ASN1Sequence sequence
                ? Stream.of(sequence.toArray()).map(Ber::new).toList()
                : List.of();
    }

    Optional<Ber> part(int tag) {
        return parts().stream().filter(part -> part.tag() == tag).findFirst();
    }

    /** This value and all within it. */
    Stream<Ber> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Ber::all));
    }

    byte[] octets() {
        return (value instanceof ASN1TaggedObject tagged
                        ? ASN1OctetString.getInstance(tagged, false)
                        : ASN1OctetString.getInstance(value))
                .getOctets();
    }

    /** The integer or boolean under a tag; 0 if it is absent. */
    int number(int tag) {
        return part(tag)
                .map(part -> new BigInteger(part.octets()).intValueExact())
                .orElse(0);
    }
}
