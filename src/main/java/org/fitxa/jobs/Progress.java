package org.fitxa.jobs;

/** Where a job stands after a step. */
public record Progress(Next next, String position, long done, long total) {
    public enum Next {
        GO_ON,
        /** There is nothing to do yet. */
        WAIT,
        FINISH,
        /** Finished, with nothing that anyone would want to read about. */
        FORGET
    }

    /** For a step that moved nothing on. */
    public static Progress of(Job job, Next next) {
        return new Progress(next, job.position(), job.done(), job.total());
    }
}
