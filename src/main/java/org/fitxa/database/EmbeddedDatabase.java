package org.fitxa.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.threads.Daemons;
import org.jboss.logging.Logger;

/**
 * A real PostgreSQL in the data folder, shared by every Fitxa process that uses that folder. The first to come starts
 * it and the last to leave stops it. Each holds a shared file lock meanwhile, which the system drops even after kill
 * -9; a PostgreSQL that outlived its users is simply taken over.
 */
public final class EmbeddedDatabase implements AutoCloseable {

    static final String GATE = "start.lock";

    private final DataFolder folder;
    private final FileChannel users;
    private final FileLock presence;
    private final DatabaseAddress address;

    private EmbeddedDatabase(DataFolder folder) throws IOException, SQLException {
        this.folder = folder;
        Versions.checkCluster(folder.cluster());
        String password = folder.password();
        Optional<Postmaster> running = Postmaster.find(folder.cluster());
        if (running.isPresent() && running.get().answers(address(running.get().port(), password))) {
            address = address(running.get().port(), password);
        } else {
            folder.requireRoom();
            Control control = new Control(folder);
            if (!Files.exists(folder.cluster())) {
                control.create();
            }
            int port = freePort();
            control.start(port);
            address = address(port, password);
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
            String key = Control.asRoot() ? "database.noStartAsRoot" : "database.noStart";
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
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", Control.USER, password);
    }

    static int port(DatabaseAddress embedded) {
        return URI.create(embedded.url().substring("jdbc:".length())).getPort();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Has PostgreSQL write now, while the program winds down, what it would otherwise write when it is stopped. */
    public void prepareToStop() {
        new Daemons("checkpoint").start(() -> {
            try (Connection connection = address.connect()) {
                new Sql(connection).run("checkpoint");
            } catch (SQLException | DatabaseFailure e) {
                Logger.getLogger(EmbeddedDatabase.class).debug("The stop does the rest", e);
            }
        });
    }

    @Override
    public void close() {
        try (FileChannel gate = folder.lockFile(GATE);
                users) {
            gate.lock();
            presence.release();
            if (users.tryLock() != null && Postmaster.find(folder.cluster()).isPresent()) {
                new Control(folder).stop();
            }
        } catch (IOException e) {
            throw new Failure(Message.of("database.noStop", e.toString()), e);
        }
    }
}
