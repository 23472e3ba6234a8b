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
        int number = tag.length() == 3 ? Digits.value(tag) : -1;
        if (number < 0 || code >= CODES) {
            return encoded(tag, code);
        }
        int place = number * CODES + code;
        byte[] term = KNOWN.get(place);
        if (term == null) {
            term = encoded(tag, code);
            KNOWN.set(place, term);
        }
        return term;
    }

    private static byte[] encoded(String tag, char code) {
        return Schema.subfield(tag, code).getBytes(UTF_8);
    }
}
