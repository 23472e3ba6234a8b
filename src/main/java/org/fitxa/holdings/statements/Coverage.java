package org.fitxa.holdings.statements;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The years that a library holds of a title, whole or in part. It is immutable. */
public final class Coverage {
    /** Four digits outside these bounds are an issue's number. */
    static final int EARLIEST = 1450;

    /** The last year of a run that is still being received. */
    static final int OPEN = 2100;

    public static final Coverage NONE = new Coverage(new BitSet(), new BitSet(), false);
    static final Coverage UNREAD = new Coverage(new BitSet(), new BitSet(), true);

    /** The answer to "do you have this year?", the best first. */
    public enum Extent {
        WHOLE,
        PART,
        /** Not among the years that could be read, but there is a statement that could not. */
        UNKNOWN,
        NONE
    }

    public record Run(int first, int last, boolean whole) {
        @Override
        public String toString() {
            String years = first + (last == OPEN ? "-" : last == first ? "" : "-" + last);
            return whole ? years : "(" + years + ")";
        }
    }

    private final BitSet whole;
    private final BitSet partial;
    private final boolean unread;

    Coverage(BitSet whole, BitSet partial, boolean unread) {
        this.whole = whole;
        this.partial = partial;
        this.unread = unread;
    }

    /** Reads back what {@link #toString} wrote. */
    public static Coverage stored(String text) {
        Coverage years = YearNotation.read(text.replace("?", "")).orElse(NONE);
        return text.endsWith("?") ? years.plus(UNREAD) : years;
    }

    /** A year that either has whole is whole. */
    public Coverage plus(Coverage other) {
        BitSet wholes = union(whole, other.whole);
        BitSet parts = union(partial, other.partial);
        parts.andNot(wholes);
        return new Coverage(wholes, parts, unread || other.unread);
    }

    private static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }

    /** With any open run ended at this year, or at its own first year if that is later. */
    public Coverage closedAt(int year) {
        return new Coverage(closed(whole, year), closed(partial, year), unread);
    }

    private static BitSet closed(BitSet years, int year) {
        return years.get(OPEN) ? years.get(0, Math.max(year, years.previousClearBit(OPEN) + 1) + 1) : years;
    }

    public Extent of(int year) {
        if (whole.get(year)) {
            return Extent.WHOLE;
        }
        return partial.get(year) ? Extent.PART : unread ? Extent.UNKNOWN : Extent.NONE;
    }

    /** Whether some statement said something that could not be read as years. */
    public boolean isUnread() {
        return unread;
    }

    /** In order of time. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        addRuns(runs, whole, true);
        addRuns(runs, partial, false);
        runs.sort(Comparator.comparingInt(Run::first));
        return runs;
    }

    private static void addRuns(List<Run> runs, BitSet years, boolean areWhole) {
        int first = years.nextSetBit(0);
        while (first >= 0) {
            int after = years.nextClearBit(first);
            runs.add(new Run(first, after - 1, areWhole));
            first = years.nextSetBit(after);
        }
    }

    /** As {@code 1981-1982,(2001),2002-}, with a closing {@code ?} if something was not read. */
    @Override
    public String toString() {
        return runs().stream().map(Run::toString).collect(Collectors.joining(",", "", unread ? "?" : ""));
    }
}
