package org.fitxa.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** A file that only its owner can read, that takes its name once it is whole and on disk, and that replaces nothing. */
public final class NewFile implements Closeable {
    private final Path target;
    private final Path folder;
    private final Path draft;
    private final FileChannel channel;

    public NewFile(Path target) {
        this.target = target;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new Failure(Message.of("backup.exists", target));
        }
        folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new Failure(Message.of("backup.noFolder", folder));
        }
        try {
            // A temporary file is made private from the start.
            draft = Files.createTempFile(folder, target.getFileName() + ".", ".part");
            draft.toFile().deleteOnExit();
            channel = FileChannel.open(draft, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw unwritten(target, e);
        }
    }

    public static Failure unwritten(Object target, IOException e) {
        Object cause = e instanceof AccessDeniedException
                ? Message.of("backup.denied")
                : e instanceof FileSystemException refusal && refusal.getReason() != null
                        ? refusal.getReason()
                        : String.valueOf(e.getMessage());
        return new Failure(Message.of("backup.unwritten", target, cause), e);
    }

    public OutputStream out() {
        return Channels.newOutputStream(channel);
    }

    public void publish() throws IOException {
        channel.force(true);
        channel.close();
        try {
            name();
        } catch (FileAlreadyExistsException e) {
            throw new Failure(Message.of("backup.exists", target), e);
        }
        try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
            entries.force(true);
        } catch (IOException e) {
            // Not every system can sync a folder. The file itself is on disk.
        }
    }

    /** A link fails if the name has been taken meanwhile; a move, for disks without links, only looks first. */
    private void name() throws IOException {
        try {
            Files.createLink(target, draft);
        } catch (FileSystemException | UnsupportedOperationException e) {
            Files.move(draft, target);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(draft);
        }
    }
}
