package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** UTF-16 or UTF-32 text passed on as UTF-8, so that every format can be cut into records byte by byte. */
final class WideText extends BlockStream {
    private final Reader reader;
    private final char[] characters = new char[8192];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    WideText(InputStream in, Charset charset) {
        reader = new InputStreamReader(in, charset);
    }

    /** The wide encoding that a byte order mark, or else the zero bytes of the first characters, give away. */
    static Optional<Charset> charset(String head, @Nullable Encoding override) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return Optional.of(UTF_16);
        }
        if (Pattern.compile("(\0[^\0]){2}").matcher(head).lookingAt()) {
            return Optional.of(UTF_16BE);
        }
        boolean little = Pattern.compile("([^\0]\0){2}").matcher(head).lookingAt();
        return little || override == Encoding.UTF_16 ? Optional.of(UTF_16LE) : Optional.empty();
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        if (!pending.hasRemaining()) {
            int count = reader.read(characters, 0, characters.length - 1);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(reader.read(characters, count, 1), 0);
            }
            pending = UTF_8.encode(CharBuffer.wrap(characters, 0, count));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, from, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
