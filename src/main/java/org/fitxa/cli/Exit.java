package org.fitxa.cli;

/** The exit statuses of every command. */
final class Exit {
    static final int DONE = 0;
    static final int DONE_WITH_FAULTS = 1;
    static final int COULD_NOT_RUN = 2;

    private Exit() {}

    static int done(boolean withFaults) {
        return withFaults ? DONE_WITH_FAULTS : DONE;
    }
}
