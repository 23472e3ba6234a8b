package org.fitxa.search;

/**
 * How a server's index stands.
 *
 * @param whole whether every title is in it, though some may wait to be indexed again
 * @param total how many titles it is working through, or 0 when it is up to date
 */
public record IndexState(boolean whole, int done, int total) {
    static final IndexState CLOSED = new IndexState(false, 0, 0);

    public int percent() {
        return total == 0 ? 0 : (int) (100L * done / total);
    }
}
