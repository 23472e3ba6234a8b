package org.fitxa.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A real PostgreSQL in the data folder, shared by every Fitxa process that uses that folder. The first to come starts
 * it and the last to leave stops it. Each holds a shared file lock meanwhile, which the system drops even after kill
 * -9; a PostgreSQL that outlived its users is simply taken over.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final String USER = "postgres";
    static final String GATE = "start.lock";

    private final DataFolder folder;
    private final FileChannel users;
    private final FileLock presence;
    private final DatabaseAddress address;
    private @Nullable EmbeddedPostgres started;

    private EmbeddedDatabase(DataFolder folder) throws IOException, SQLException {
        this.folder = folder;
        Versions.checkCluster(folder.cluster());
        String password = folder.password();
        Optional<Postmaster> running = Postmaster.find(folder.cluster());
        if (running.isPresent() && running.get().answers(address(running.get().port(), password))) {
            address = address(running.get().port(), password);
        } else {
            folder.requireRoom();
            if (!Files.exists(folder.cluster())) {
                create(folder, password);
            }
            started = start(folder, folder.cluster(), password);
            address = address(started.getPort(), password);
        }
        users = folder.lockFile("users.lock");
        presence = users.lock(0, Long.MAX_VALUE, true);
    }

    public static EmbeddedDatabase open(Path data) {
        try {
            DataFolder folder = DataFolder.in(data);
            try (FileChannel gate = folder.lockFile(GATE)) {
                gate.lock();
                return new EmbeddedDatabase(folder);
            }
        } catch (IOException | SQLException | IllegalStateException e) {
            String key = System.getProperty("user.name").equals("root") ? "database.noStartAsRoot" : "database.noStart";
            throw new Failure(Message.of(key, data, e.toString()), e);
        }
    }

    public static boolean exists(Path data) {
        return Files.exists(DataFolder.rootIn(data));
    }

    public DatabaseAddress address() {
        return address;
    }

    private static DatabaseAddress address(int port, String password) {
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
    }

    private static void create(DataFolder folder, String password) throws IOException {
        folder.discardUnfinished();
        Path fresh = folder.freshCluster();
        start(folder, fresh, password).close();
        Files.move(fresh, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The library's defaults are for tests: they delete the data, skip fsync and trust every local user. */
    private static EmbeddedPostgres start(DataFolder folder, Path cluster, String password) throws IOException {
        folder.discardHalfUnpacked();
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(folder.binaries().toFile())
                .setRegisterShutdownHook(false)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", folder.passwordFile().toString())
                .setLocaleConfig("locale", "C.UTF-8")
                .setConnectConfig("password", password)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("max_connections", "100")
                .setServerConfig("jit", "off")
                .setServerConfig("shared_buffers", sharedBuffers())
                .setServerConfig("work_mem", "16MB")
                .setServerConfig("max_wal_size", "4GB")
                .setServerConfig("random_page_cost", "1.1")
                .setServerConfig("logging_collector", "on")
                .setServerConfig("log_filename", "postgresql-%a.log")
                .setServerConfig("log_truncate_on_rotation", "on")
                .start();
    }

    /** An eighth of the machine's memory, which it shares with the server and the index, up to 2 GB. */
    private static String sharedBuffers() {
        long memory = ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                .getTotalMemorySize();
        return Math.max(128, Math.min(2048, (memory / 8) >> 20)) + "MB";
    }

    @Override
    public void close() {
        try (FileChannel gate = folder.lockFile(GATE);
                users) {
            gate.lock();
            presence.release();
            if (users.tryLock() == null) {
                return;
            }
            Optional<Postmaster> running = Postmaster.find(folder.cluster());
            if (started != null) {
                started.close();
            } else if (running.isPresent()) {
                running.get().stop(address);
            }
        } catch (IOException | SQLException e) {
            throw new Failure(Message.of("database.noStop", e.toString()), e);
        }
    }
}
