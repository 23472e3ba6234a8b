package org.fitxa.holdings.statements;

import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads years alone: a hyphen makes a run, a comma a gap, and parentheses hold the incomplete ones. */
final class YearNotation {
    private static final Pattern TOKEN =
            Pattern.compile("\\G *(?:([0-9]{4}|[0-9]{2})(?:/([0-9]{4}|[0-9]{2}))?(?![0-9])|([-,;()])) *");

    private final BitSet whole = new BitSet();
    private final BitSet partial = new BitSet();
    private boolean enclosed;
    private boolean running;

    /** The last year read since the last gap, or 0. */
    private int previous;

    /** Whether the parenthesis that {@link #previous} stands in is still open. */
    private boolean sameEnclosure;

    private YearNotation() {}

    /** Nothing unless the whole text is in the notation. */
    static Optional<Coverage> read(String text) {
        YearNotation reader = new YearNotation();
        int end = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
            boolean sound = token.group(3) == null
                    ? reader.year(token.group(1), token.group(2))
                    : reader.mark(token.group(3).charAt(0));
            if (!sound) {
                return Optional.empty();
            }
        }
        if (end < text.length() || reader.enclosed) {
            return Optional.empty();
        }
        reader.endRun();
        // 1990-2000(1995) says that one year of the run is incomplete.
        reader.whole.andNot(reader.partial);
        return Optional.of(new Coverage(reader.whole, reader.partial, false));
    }

    private boolean year(String digits, @Nullable String afterSlash) {
        int first = full(digits, running ? previous : 0);
        int last = afterSlash == null ? first : full(afterSlash, first);
        // One school year ends in the year in which the next starts: 1990/91-1991/92.
        if (first < Coverage.EARLIEST || last < first || last > Coverage.OPEN || (running && last < previous)) {
            return false;
        }
        if (running && first > previous) {
            (sameEnclosure ? partial : whole).set(previous + 1, first);
        }
        (enclosed ? partial : whole).set(first, last + 1);
        previous = last;
        running = false;
        sameEnclosure = enclosed;
        return true;
    }

    /** Two digits take their century from the year before them: 1981-82, 1999/00. */
    private static int full(String digits, int before) {
        int number = Integer.parseInt(digits);
        if (digits.length() == 4) {
            return number;
        }
        int year = before / 100 * 100 + number;
        return year + 90 < before ? year + 100 : year;
    }

    private boolean mark(char mark) {
        switch (mark) {
            case '-' -> {
                boolean sound = previous > 0 && !running;
                running = true;
                return sound;
            }
            case '(' -> {
                enclosed = !enclosed;
                return enclosed;
            }
            case ')' -> {
                if (running) {
                    endRun();
                }
                sameEnclosure = false;
                enclosed = !enclosed;
                return !enclosed;
            }
            default -> {
                endRun();
                return true;
            }
        }
    }

    private void endRun() {
        if (running) {
            (sameEnclosure ? partial : whole).set(previous + 1, Coverage.OPEN + 1);
        }
        running = false;
        previous = 0;
    }
}
