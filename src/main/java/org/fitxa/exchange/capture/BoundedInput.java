package org.fitxa.exchange.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** What a Z39.50 source sends on one connection, up to the limit for a reply. */
final class BoundedInput extends InputStream {
    private final BufferedInputStream in;
    private int left = Reply.BYTES;

    BoundedInput(BufferedInputStream in) {
        this.in = in;
    }

    /** Every message starts with a constructed context tag. Text taken for a length would be waited for in vain. */
    void requireMessage() throws IOException {
        in.mark(1);
        int first = in.read();
        in.reset();
        if (first < 0) {
            throw new EOFException();
        }
        if ((first & 0xE0) != 0xA0) {
            throw Z3950Client.garbled(null);
        }
    }

    @Override
    public int read() throws IOException {
        count(1);
        return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count(Math.max(0, read));
        return read;
    }

    private void count(int bytes) {
        left -= bytes;
        if (left < 0) {
            throw Reply.tooLarge();
        }
    }
}
