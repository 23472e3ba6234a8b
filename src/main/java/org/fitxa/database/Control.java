package org.fitxa.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Makes, starts and stops the cluster of a data folder, with PostgreSQL's own programs. Each call waits for its end. */
record Control(DataFolder folder) {
    static final String USER = "postgres";

    /** Recovery, and the checkpoint of a stop, may have gigabytes to write. */
    private static final String PATIENCE_SECONDS = "3600";

    static boolean asRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** The cluster gets its name only once it is whole. */
    void create() throws IOException {
        folder.discardUnfinished();
        Path fresh = folder.freshCluster();
        run(
                "initdb",
                "--pgdata=" + fresh,
                "--username=" + USER,
                "--auth=scram-sha-256",
                "--pwfile=" + folder.passwordFile(),
                "--encoding=UTF-8",
                "--locale=C.UTF-8",
                "--no-instructions");
        Files.move(fresh, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    void start(int port) throws IOException {
        List<String> settings = List.of(
                "port=" + port,
                "listen_addresses=127.0.0.1",
                "unix_socket_directories=",
                "fsync=on",
                "synchronous_commit=on",
                "timezone=UTC",
                "max_connections=100",
                "jit=off",
                "shared_buffers=" + sharedMegabytes() + "MB",
                "work_mem=16MB",
                "max_wal_size=4GB",
                "random_page_cost=1.1",
                "logging_collector=on",
                "log_filename=postgresql-%a.log",
                "log_truncate_on_rotation=on");
        control("start", "--options=-c " + String.join(" -c ", settings));
    }

    /** Ends every session, and writes what is still in memory. */
    void stop() throws IOException {
        control("stop", "--mode=fast");
    }

    /** An eighth of the machine's memory, which it shares with the server and the index, up to 2 GB. */
    private static long sharedMegabytes() {
        long memory = ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                .getTotalMemorySize();
        return Math.max(128, Math.min(2048, (memory / 8) >> 20));
    }

    private void control(String action, String option) throws IOException {
        run("pg_ctl", action, "--silent", "--timeout=" + PATIENCE_SECONDS, "--pgdata=" + folder.cluster(), option);
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (asRoot()) {
            // PostgreSQL refuses root, and in a namespace of its own it is nobody.
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(Binaries.in(folder.binaries()).resolve(program).toString());
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (InputStream said = process.getInputStream()) {
            if (process.waitFor() != 0) {
                // A PostgreSQL that did start would hold the pipe open.
                throw new IOException(new String(said.readNBytes(said.available()), UTF_8)
                        .strip()
                        .replace('\n', ' '));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program);
        } finally {
            process.destroy();
        }
    }
}
