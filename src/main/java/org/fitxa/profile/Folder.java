package org.fitxa.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** Where a profile's files are: on disk when there is a {@code directory}, otherwise inside the jar. */
record Folder(String name, @Nullable Path directory) {
    static final String MAIN_FILE = "profile.yaml";
    static final Folder BASE = new Folder("base", null);

    static Optional<Folder> builtIn(String name) {
        boolean exists = name.matches("[a-z0-9]+") && Folder.class.getResource(resource(name, MAIN_FILE)) != null;
        return exists ? Optional.of(new Folder(name, null)) : Optional.empty();
    }

    static Optional<Folder> onDisk(Path directory) {
        return Files.isRegularFile(directory.resolve(MAIN_FILE))
                ? Optional.of(new Folder(directory.toString(), directory))
                : Optional.empty();
    }

    boolean isBase() {
        return directory == null && name.equals(BASE.name);
    }

    Node yaml(String file) {
        return Node.parse(name + "/" + file, text(file));
    }

    /** The file that a value of another file names. */
    Node yaml(Node reference) {
        String file = reference.text();
        return Node.parse(
                name + "/" + file, read(file).orElseThrow(() -> reference.mistake(Message.of("profile.noFile", file))));
    }

    String text(String file) {
        return read(file).orElseThrow(() -> new Failure(Message.of("profile.noFile", name + "/" + file)));
    }

    private Optional<String> read(String file) {
        try (InputStream in = directory == null
                ? Folder.class.getResourceAsStream(resource(name, file))
                : Files.newInputStream(directory.resolve(file))) {
            return in == null ? Optional.empty() : Optional.of(decode(file, in.readAllBytes()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private String decode(String file, byte[] bytes) {
        boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        CharBuffer text = CharBuffer.allocate(bytes.length);
        var decoder = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder();
        boolean failed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (failed) {
            int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
            throw Node.mistake(name + "/" + file, line, Message.of("profile.notUtf8"));
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace("\uFEFF", "");
    }

    private static String resource(String name, String file) {
        return "/profiles/" + name + "/" + file;
    }
}
