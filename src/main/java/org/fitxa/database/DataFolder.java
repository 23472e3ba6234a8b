package org.fitxa.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** The files of the embedded database. They lie in a folder that only their owner can enter. */
record DataFolder(Path root) {
    /** Recovery may need a new file of the write-ahead log, which has 16 MB, and room for what it replays. */
    private static final int LEAST_MEGABYTES = 32;

    static DataFolder in(Path data) throws IOException {
        Path root = Files.createDirectories(rootIn(data)).toRealPath();
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        return new DataFolder(root);
    }

    static Path rootIn(Path data) {
        return data.resolve("postgres");
    }

    Path cluster() {
        return root.resolve("cluster");
    }

    Path binaries() {
        return root.resolve("binaries");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    boolean lacksRoom() {
        return Disk.room(root) >> 20 < LEAST_MEGABYTES;
    }

    void requireRoom() {
        if (lacksRoom()) {
            throw new Failure(Message.of("database.noRoom", root, LEAST_MEGABYTES));
        }
    }

    FileChannel lockFile(String name) throws IOException {
        return FileChannel.open(
                root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** The database's password, which is made up when there is no database yet. */
    String password() throws IOException {
        if (!Files.exists(passwordFile())) {
            if (Files.exists(cluster())) {
                throw new Failure(Message.of("database.noPassword", passwordFile()));
            }
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            Path draft = Files.createTempFile(root, "password", "");
            Files.writeString(draft, HexFormat.of().formatHex(random), StandardOpenOption.SYNC);
            Files.move(draft, passwordFile(), StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(passwordFile()).strip();
    }

    /** A new empty folder for making a cluster, which becomes {@link #cluster()} only once it is whole. */
    Path freshCluster() throws IOException {
        return Files.createTempDirectory(root, "new-cluster");
    }

    /** Removes what a first start left behind when it was killed. */
    void discardUnfinished() throws IOException {
        try (Stream<Path> entries = Files.list(root)) {
            for (Path entry : entries.toList()) {
                if (entry.getFileName().toString().startsWith("new-cluster")) {
                    delete(entry);
                }
            }
        }
    }

    static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            // An initdb that outlived its starter may still be writing here; the next start gets the rest.
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
