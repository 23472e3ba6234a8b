package org.fitxa.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;

/** Passes connections on to a port of this machine, until it is told to fail. */
public final class Relay {
    public enum Fault {
        /** Every connection is closed, and so is each new one. */
        CUT,
        /** Connections stay open and new ones are accepted, but nothing gets through. */
        SILENT
    }

    private final IntSupplier target;
    private final ServerSocket listener;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile Fault fault;

    Relay(IntSupplier target) {
        this.target = target;
        try {
            listener = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        inBackground(() -> {
            while (!listener.isClosed()) {
                try {
                    take(listener.accept());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    public synchronized void fail(Fault how) {
        fault = how;
        if (how == Fault.CUT) {
            sockets.forEach(this::close);
        }
    }

    /** Connections that lived through a fault have lost bytes, and are closed. */
    public synchronized void mend() {
        if (fault != null) {
            sockets.forEach(this::close);
            fault = null;
        }
    }

    private synchronized void take(Socket client) {
        sockets.add(client);
        if (fault == Fault.CUT) {
            close(client);
        } else if (fault == null) {
            try {
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target.getAsInt());
                sockets.add(server);
                inBackground(() -> pass(client, server));
                inBackground(() -> pass(server, client));
            } catch (IOException | RuntimeException e) {
                close(client);
            }
        }
    }

    private void pass(Socket from, Socket to) {
        byte[] bytes = new byte[1 << 16];
        try {
            to.setTcpNoDelay(true);
            for (int count = from.getInputStream().read(bytes);
                    count >= 0 && fault == null;
                    count = from.getInputStream().read(bytes)) {
                to.getOutputStream().write(bytes, 0, count);
            }
        } catch (IOException e) {
            close(from);
        }
        if (fault != Fault.SILENT) {
            close(from);
            close(to);
        }
    }

    private void close(Socket socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }
}
