package org.fitxa.database;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.net.SocketFactory;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Makes the sockets of the connection pool, so that the {@link Watch} can close them all. Nothing else frees a thread
 * that is waiting for a silent database, and a time limit on every statement would also end long and healthy ones. The
 * driver makes its factories itself, so the state is static.
 */
public final class Contact extends SocketFactory {
    private static final Set<Socket> SOCKETS = Collections.newSetFromMap(new WeakHashMap<>());
    private static volatile @Nullable Outage outage;

    /** Why the database is known to be of no use at the moment. */
    public static Optional<Outage> outage() {
        return Optional.ofNullable(outage);
    }

    /** Fails at once while the database is away. */
    public static void require() {
        if (outage != null) {
            throw new DatabaseFailure(new SQLException("The database is away", "08001"));
        }
    }

    static synchronized void cut(Outage why) {
        outage = why;
        for (Socket socket : SOCKETS) {
            try {
                socket.close();
            } catch (IOException e) {
                Logger.getLogger(Contact.class).debug("A socket did not close", e);
            }
        }
        SOCKETS.clear();
    }

    static void restore() {
        outage = null;
    }

    private static synchronized Socket fresh() throws IOException {
        if (outage != null) {
            throw new ConnectException("The database is away");
        }
        Socket socket = new Socket();
        SOCKETS.add(socket);
        return socket;
    }

    private static Socket connected(SocketAddress remote, @Nullable SocketAddress local) throws IOException {
        Socket socket = fresh();
        socket.bind(local);
        socket.connect(remote);
        return socket;
    }

    @Override
    public Socket createSocket() throws IOException {
        return fresh();
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        return connected(new InetSocketAddress(host, port), null);
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        return connected(new InetSocketAddress(host, port), null);
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
        return connected(new InetSocketAddress(host, port), new InetSocketAddress(local, localPort));
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
        return connected(new InetSocketAddress(host, port), new InetSocketAddress(local, localPort));
    }
}
