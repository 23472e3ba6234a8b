package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** The PostgreSQL in the jar, which is unpacked into the data folder the first time that a release needs it. */
final class Binaries {
    private static final String RESOURCES = "/postgres/";

    private Binaries() {}

    /** The folder of its programs. A copy gets its name only once it is whole. */
    static Path in(Path folder) throws IOException {
        String name = version() + "-" + system(System.getProperty("os.name"), System.getProperty("os.arch"));
        Path copy = folder.resolve(name);
        if (!Files.exists(copy)) {
            Files.createDirectories(folder);
            try (InputStream archive = resource(name + ".tar.gz");
                    FileChannel lock = FileChannel.open(
                            folder.resolve("unpacking.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.exists(copy)) {
                    Path draft = folder.resolve("unpacking");
                    DataFolder.delete(draft);
                    unpack(archive, draft);
                    Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
        return copy.resolve("bin");
    }

    /** As the build names it. */
    static String system(String os, String processor) {
        String machine = switch (processor) {
            case "x86_64" -> "amd64";
            case "aarch64" -> "arm64v8";
            default -> processor;
        };
        return (os.startsWith("Mac") ? "darwin" : os.toLowerCase(Locale.ROOT)) + "-" + machine;
    }

    private static String version() throws IOException {
        try (InputStream version = resource("version")) {
            return new String(version.readAllBytes(), UTF_8);
        }
    }

    private static InputStream resource(String name) {
        InputStream found = Binaries.class.getResourceAsStream(RESOURCES + name);
        if (found == null) {
            throw new Failure(
                    Message.of("database.notInJar", System.getProperty("os.name"), System.getProperty("os.arch")));
        }
        return found;
    }

    private static void unpack(InputStream archive, Path folder) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new BufferedInputStream(new GZIPInputStream(archive, 1 << 16), 1 << 16))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(folder);
                if (entry.isDirectory()) {
                    continue;
                }
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    if (file.startsWith(folder.resolve("bin"))) {
                        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
                    }
                }
            }
        }
    }
}
