package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Starts the embedded PostgreSQL again when it has died, as it was started before: the pool knows only that port. */
final class Reviver {
    private static final Logger LOG = Logger.getLogger(Reviver.class);
    private static final String PATIENCE_SECONDS = "3600";

    private final DataFolder folder;
    private final Path control;
    private final String options;
    private final int port;
    private String lastFault = "";

    Reviver(DataFolder folder) throws IOException {
        this.folder = folder;
        // PostgreSQL writes its own command line here. It is read now, since a start on a full disk empties the file.
        String line =
                Files.readString(folder.cluster().resolve("postmaster.opts")).strip();
        int split = line.indexOf(" \"");
        control = Path.of(line.substring(0, split)).resolveSibling("pg_ctl");
        options = line.substring(split + 1);
        port = Integer.parseInt(options.replaceFirst("(?s).*\"-p\" \"(\\d+)\".*", "$1"));
    }

    boolean lacksRoom() {
        return folder.lacksRoom();
    }

    /** Does nothing while PostgreSQL runs, as it does when it is recovering by itself from the death of a child. */
    void revive() {
        if (lacksRoom()) {
            return;
        }
        try (FileChannel gate = folder.lockFile(EmbeddedDatabase.GATE)) {
            gate.lock();
            Optional<Postmaster> running = Postmaster.find(folder.cluster());
            if (running.isPresent()) {
                if (running.get().port() == port) {
                    return;
                }
                // A command came first, and started it where this server cannot follow.
                control("stop", "--mode=fast");
            }
            control("start", "--options=" + options);
            LOG.warn("PostgreSQL had stopped, and was started again");
            lastFault = "";
        } catch (InterruptedException | ClosedByInterruptException | FileLockInterruptionException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException e) {
            // The times and process numbers in it differ at each try.
            String fault = e.toString().replaceAll("\\d", "");
            if (!fault.equals(lastFault)) {
                LOG.warnf(
                        "PostgreSQL does not start; its log is in %s: %s",
                        folder.cluster().resolve("log"), e);
            }
            lastFault = fault;
        }
    }

    private void control(String action, String option) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            // PostgreSQL refuses root, and in a namespace of its own it is nobody.
            command.addAll(List.of("unshare", "-U"));
        }
        command.addAll(List.of(
                control.toString(),
                action,
                "--silent",
                "--timeout=" + PATIENCE_SECONDS,
                "--pgdata=" + folder.cluster(),
                option));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (InputStream said = process.getInputStream()) {
            if (process.waitFor() != 0) {
                // A PostgreSQL that did start would hold the pipe open.
                throw new IOException(new String(said.readNBytes(said.available()), UTF_8)
                        .strip()
                        .replace('\n', ' '));
            }
        } finally {
            process.destroy();
        }
    }
}
