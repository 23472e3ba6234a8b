package org.fitxa.search;

import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * Which results are wanted.
 *
 * @param values how many values of each facet; none spares counting them
 */
public record Paging(Order order, int offset, int size, int values) {
    /** Results beyond this are reached by narrowing the search or by another order. */
    public static final int DEEPEST = 10_000;

    public Paging {
        if (offset < 0 || offset + (long) size > DEEPEST) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("search.tooDeep", DEEPEST));
        }
    }
}
