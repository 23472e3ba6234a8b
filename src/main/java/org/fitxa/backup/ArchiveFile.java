package org.fitxa.backup;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Opens a ZIP file, or says what the file is instead. */
final class ArchiveFile {
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private ArchiveFile() {}

    static ZipFile open(Path file, String name) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Failure(Message.of("backup.noFile", name));
        }
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | EOFException e) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] start = in.readNBytes(ZIP.length);
                boolean begun = Arrays.equals(start, Arrays.copyOf(ZIP, start.length));
                throw new Failure(
                        begun
                                ? Message.of("backup.damaged", name, Message.of("backup.fault.cut"))
                                : Message.of("backup.foreign", name),
                        e);
            }
        }
    }
}
