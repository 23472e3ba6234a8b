package org.fitxa.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** The words of one title in UTF-8, by number. Several fields of the index take each word, and none has to copy it. */
final class TermBuffer {
    private byte[] bytes = new byte[2048];
    private int[] starts = new int[384];
    private int count;
    private boolean hasTilde;

    /** The number that the next term will have. */
    int count() {
        return count;
    }

    /** Adds what {@link Words#of} would give. Most text is ASCII, whose words need never be strings. */
    void split(String text) {
        int first = count;
        int length = text.length();
        reserve(length, length / 2 + 1);
        int start = starts[count];
        int end = start;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            int lower = c | 0x20;
            if (c >= 128) {
                count = first;
                Words.of(text).forEach(this::add);
                return;
            } else if ((lower >= 'a' && lower <= 'z') || (c >= '0' && c <= '9')) {
                if (end - start < Words.LONGEST) {
                    bytes[end++] = (byte) lower;
                }
            } else if (end > start) {
                starts[++count] = end;
                start = end;
            }
        }
        if (end > start) {
            starts[++count] = end;
        }
    }

    /** Answers its number. */
    int add(String term) {
        hasTilde |= term.indexOf('ñ') >= 0;
        byte[] encoded = term.getBytes(UTF_8);
        reserve(encoded.length, 1);
        System.arraycopy(encoded, 0, bytes, starts[count], encoded.length);
        starts[count + 1] = starts[count] + encoded.length;
        return count++;
    }

    private void reserve(int moreBytes, int moreTerms) {
        bytes = ArrayUtil.grow(bytes, starts[count] + moreBytes);
        starts = ArrayUtil.grow(starts, count + moreTerms + 1);
    }

    String text(int term) {
        return new String(bytes, starts[term], starts[term + 1] - starts[term], UTF_8);
    }

    /** The number of the same word with n for ñ, which is its own if it has none. */
    int withoutTilde(int term) {
        if (!hasTilde) {
            return term;
        }
        for (int at = starts[term], end = starts[term + 1]; at < end; at++) {
            if (bytes[at] < 0) {
                String word = text(term);
                String plain = Words.withoutTilde(word);
                return plain.equals(word) ? term : add(plain);
            }
        }
        return term;
    }

    void point(int term, BytesRef at) {
        at.bytes = bytes;
        at.offset = starts[term];
        at.length = starts[term + 1] - at.offset;
    }
}
