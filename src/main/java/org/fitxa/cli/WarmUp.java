package org.fitxa.cli;

import org.fitxa.catalogue.Practice;
import org.fitxa.text.Failure;
import org.jboss.logging.Logger;

/** Does on another core, while PostgreSQL starts, the part of a start that needs no database. */
final class WarmUp {
    /** Initialising it builds whatever does not depend on settings, such as the beans and the routes. */
    private static final String APPLICATION = "io.quarkus.runner.ApplicationImpl";

    /** Made before the thread starts, since two threads that set logging up at once can deadlock. */
    private static final Logger LOG = Logger.getLogger(WarmUp.class);

    private WarmUp() {}

    static void start(String likelyProfile, String labels) {
        Thread thread = new Thread(() -> run(likelyProfile, labels), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(String profile, String labels) {
        try {
            Class.forName(APPLICATION);
            Practice.load(profile, labels);
        } catch (ClassNotFoundException | Failure e) {
            LOG.debug("The start itself does this, and reports any fault", e);
        }
    }
}
