package org.fitxa.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The PostgreSQL process that is running on a cluster folder, whoever started it. */
record Postmaster(ProcessHandle process, int port, Path cluster) {
    private static final String PID_FILE = "postmaster.pid";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Removes the pid file when it names a dead process, or a number that another program has since been given. */
    static Optional<Postmaster> find(Path cluster) throws IOException {
        Path file = cluster.resolve(PID_FILE);
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        Optional<Postmaster> running = Optional.of(lines)
                .filter(all -> all.size() > 3 && all.get(0).matches("\\d+"))
                .flatMap(all -> ProcessHandle.of(Long.parseLong(all.get(0))))
                .filter(process -> serves(process, cluster))
                .map(process -> new Postmaster(process, Integer.parseInt(lines.get(3)), cluster));
        if (running.isEmpty()) {
            Files.deleteIfExists(file);
        }
        return running;
    }

    private static boolean serves(ProcessHandle process, Path cluster) {
        return process.info().arguments().stream().flatMap(Arrays::stream).anyMatch(cluster.toString()::equals);
    }

    /** Waits while it recovers or shuts down, and answers whether it then takes connections. */
    boolean answers(DatabaseAddress address) throws SQLException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (serves(process, cluster)) {
            try {
                address.connect().close();
                return true;
            } catch (SQLException e) {
                // 57P03 is "starting up" or "shutting down", and class 08 is no listener yet.
                String state = String.valueOf(e.getSQLState());
                if (Instant.now().isAfter(deadline) || !(state.equals("57P03") || state.startsWith("08"))) {
                    throw e;
                }
                pause();
            }
        }
        return false;
    }

    private static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
}
