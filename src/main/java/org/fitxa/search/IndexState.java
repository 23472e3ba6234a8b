package org.fitxa.search;

/**
 * How a server's index stands.
 *
 * @param whole whether every title is in it, though some may wait to be indexed again
 * @param total how many titles it is working through, or 0 when it is up to date
 * @param full whether it has stopped following the catalogue, for want of room on its disk
 */
public record IndexState(boolean whole, int done, int total, boolean full) {
    static final IndexState CLOSED = new IndexState(false, 0, 0);

    IndexState(boolean whole, int done, int total) {
        this(whole, done, total, false);
    }

    IndexState withoutRoom() {
        return new IndexState(whole, done, total, true);
    }

    public int percent() {
        return total == 0 ? 0 : (int) (100L * done / total);
    }
}
