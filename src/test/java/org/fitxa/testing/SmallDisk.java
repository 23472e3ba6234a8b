package org.fitxa.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** A small tmpfs in the tests' own folder, which can be filled without harm to the machine. */
public final class SmallDisk {
    private final Path folder;
    private final long bytes;

    /** Closing it gives the room back. */
    public interface Filling extends AutoCloseable {
        @Override
        void close() throws IOException;
    }

    /** The folder stays an ordinary one where mounting is not allowed. */
    SmallDisk(Path folder, int megabytes) throws IOException {
        this.folder = Files.createDirectories(folder);
        bytes = (long) megabytes << 20;
        if (succeeds("mount", "-t", "tmpfs", "-o", "mode=700,size=" + bytes, "fitxa-test", folder.toString())) {
            Jar.atEnd(() -> succeeds("umount", "--lazy", folder.toString()));
        }
    }

    private static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    public Path folder() {
        return folder;
    }

    /** Skips the test unless this is the small disk, and not the machine's. */
    public void assumeMounted() throws IOException {
        FileStore store = Files.getFileStore(folder);
        Assumptions.assumeTrue(
                store.type().equals("tmpfs") && store.getTotalSpace() == bytes,
                "A tmpfs cannot be mounted here: that takes Linux and root");
    }

    /** Takes all the room that is left, until the answer is closed. */
    public Filling fill() throws IOException {
        assumeMounted();
        Path filler = Files.createTempFile(folder, "filler", "");
        byte[] block = new byte[1 << 20];
        try (OutputStream out = Files.newOutputStream(filler)) {
            for (long written = 0; written <= bytes; written += block.length) {
                out.write(block);
            }
            throw new AssertionError(folder + " did not fill");
        } catch (IOException full) {
            return () -> Files.delete(filler);
        }
    }
}
