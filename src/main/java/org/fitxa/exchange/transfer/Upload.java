package org.fitxa.exchange.transfer;

import org.fitxa.exchange.ImportSettings;
import org.fitxa.formats.Encoding;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an import from a page.
 *
 * @param size of the file, as the browser announced it
 * @param encoding what overrides detection
 */
public record Upload(long size, @Nullable Encoding encoding, ImportSettings settings) {
    public static final long LARGEST = 2L << 30;
    static final long LARGEST_UNPACKED = 10L << 30;

    /** A file comes in parts, so that no request is larger than any other may be. */
    public static final int PART = 4 << 20;

    public Upload {
        if (size > LARGEST) {
            throw new Refusal(Refusal.Cause.TOO_LARGE, Message.of("transfer.tooLarge", size >> 20, LARGEST >> 20));
        }
        if (size <= 0) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("transfer.emptyFile"));
        }
    }

    /** The length that a part must have, or 0 if the file has no such part. */
    long lengthOf(int part) {
        return Math.max(0, Math.min(PART, size - (long) part * PART));
    }
}
