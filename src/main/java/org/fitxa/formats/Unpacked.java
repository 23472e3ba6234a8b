package org.fitxa.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** A file's content, gunzipped if need be. Reading throws a {@link Failure} at damage or at the size limit. */
final class Unpacked extends BlockStream {
    private final PushbackInputStream packed;
    private final long limit;
    private @Nullable InputStream content;
    private long count;

    Unpacked(InputStream in, long limit) {
        this.limit = limit;
        packed = new PushbackInputStream(in, 2) {
            // GZIPInputStream looks for a further member only if this is positive, and a pipe may well say 0.
            @Override
            public int available() {
                return 1;
            }
        };
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        try {
            if (content == null) {
                content = isGzip() ? new GZIPInputStream(packed, 1 << 16) : packed;
            }
            if (count >= limit) {
                if (content.read() < 0) {
                    return -1;
                }
                throw new Failure(Message.of("formats.limit.unpacked", limit));
            }
            int read = content.read(target, from, (int) Math.min(length, limit - count));
            count += Math.max(read, 0);
            return read;
        } catch (EOFException e) {
            throw new Failure(Message.of("formats.file.truncated"), e);
        } catch (ZipException e) {
            throw new Failure(Message.of("formats.file.gzip"), e);
        }
    }

    @Override
    public void close() throws IOException {
        (content == null ? packed : content).close();
    }

    private boolean isGzip() throws IOException {
        byte[] magic = packed.readNBytes(2);
        packed.unread(magic);
        return magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x8B;
    }
}
