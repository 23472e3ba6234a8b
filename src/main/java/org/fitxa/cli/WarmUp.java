package org.fitxa.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.fitxa.catalogue.Practice;
import org.fitxa.threads.Daemons;
import org.jboss.logging.Logger;

/** Does on another core, while PostgreSQL and Quarkus start, the part of a start that needs no database. */
final class WarmUp {
    /** Initialising it builds whatever does not depend on settings, such as the beans and the routes. */
    private static final String APPLICATION = "io.quarkus.runner.ApplicationImpl";

    /** Made before the thread starts, since two threads that set logging up at once can deadlock. */
    private static final Logger LOG = Logger.getLogger(WarmUp.class);

    private static final Executor THREAD = Executors.newSingleThreadExecutor(new Daemons("warm-up"));

    private WarmUp() {}

    static void application() {
        inTurn(() -> Class.forName(APPLICATION));
    }

    static void profile(String name, String labels) {
        inTurn(() -> Practice.load(name, labels));
    }

    private static void inTurn(Callable<?> work) {
        THREAD.execute(() -> {
            try {
                work.call();
            } catch (Exception e) {
                LOG.debug("The start itself does this, and reports any fault", e);
            }
        });
    }
}
