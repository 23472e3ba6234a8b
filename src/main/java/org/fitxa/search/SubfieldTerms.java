package org.fitxa.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fitxa.marc.Digits;

/** {@link Schema#subfield} in UTF-8. A title needs about a hundred, and nearly all are the same few. */
final class SubfieldTerms {
    private static final int CODES = 128;
    private static final AtomicReferenceArray<byte[]> KNOWN = new AtomicReferenceArray<>(1000 * CODES);

    private SubfieldTerms() {}

    /** The bytes are shared, and must not be changed. */
    static byte[] of(String tag, char code) {
        int place = tag.length() == 3 && code < CODES ? Digits.value(tag) * CODES + code : -1;
        byte[] term = place < 0 ? null : KNOWN.get(place);
        if (term == null) {
            term = Schema.subfield(tag, code).getBytes(UTF_8);
            if (place >= 0) {
                KNOWN.set(place, term);
            }
        }
        return term;
    }
}
