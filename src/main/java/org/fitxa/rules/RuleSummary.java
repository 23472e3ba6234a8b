package org.fitxa.rules;

import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A line of the rule reference.
 *
 * @param tag the tags concerned, parted by spaces; a word such as {@code GEN} when it is the whole record
 * @param checked whether the rule, or a part of it, is checked on the record alone
 * @param needs what the rule, or a part of it, waits for: {@code authorities}, {@code links} or {@code display}
 */
public record RuleSummary(
        String id,
        Severity severity,
        String tag,
        Mode mode,
        boolean checked,
        @Nullable String needs,
        Text description) {
    /** Whether a program checks the rule, also repairs it, or leaves it to a person. */
    public enum Mode {
        AUTO,
        FIX,
        HELP
    }

    public boolean repairs() {
        return mode == Mode.FIX;
    }
}
