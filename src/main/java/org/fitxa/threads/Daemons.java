package org.fitxa.threads;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not keep the program from ending. */
public record Daemons(String name) implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public void start(Runnable work) {
        newThread(work).start();
    }
}
