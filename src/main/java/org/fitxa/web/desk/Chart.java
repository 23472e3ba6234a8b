package org.fitxa.web.desk;

import java.util.List;
import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.fitxa.web.Words;
import org.jspecify.annotations.Nullable;

/**
 * A chart of the quality page, one bar a row.
 *
 * @param measure what the bars count
 * @param whole what they are a part of, if anything
 */
public record Chart(String id, Text measure, @Nullable Text whole, List<Bar> bars) {
    private static final int MOST_DRAWN = 10;

    /** {@code link} leads to its records. */
    public record Bar(String key, Text label, long value, long total, String link) {
        public Text figure() {
            return Words.figure(value);
        }

        public Text totalFigure() {
            return Words.figure(total);
        }
    }

    public Text title() {
        return Message.of("review.chart." + id);
    }

    /** The CSV has them all. */
    public List<Bar> drawn() {
        return bars.stream().limit(MOST_DRAWN).toList();
    }

    public int undrawn() {
        return Math.max(0, bars.size() - MOST_DRAWN);
    }

    /** As a percentage of the longest bar. What is not nothing is always seen. */
    public String width(long value) {
        long longest = drawn().stream()
                .mapToLong(bar -> Math.max(bar.value(), bar.total()))
                .max()
                .orElse(0);
        return String.format(Locale.ROOT, "%.1f%%", value == 0 ? 0 : Math.max(0.6, 100.0 * value / longest));
    }
}
