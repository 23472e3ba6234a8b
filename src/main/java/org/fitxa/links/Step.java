package org.fitxa.links;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/** How one title of a serial leads to the next. Where the two records disagree, the later constant here is taken. */
public enum Step {
    CONTINUED,
    CONTINUED_IN_PART,
    SUPERSEDED,
    SUPERSEDED_IN_PART,
    SEPARATED,
    SPLIT,
    MERGED,
    ABSORBED,
    ABSORBED_IN_PART,
    CHANGED_BACK;

    private static final List<Step> BY_780 = List.of(
            CONTINUED,
            CONTINUED_IN_PART,
            SUPERSEDED,
            SUPERSEDED_IN_PART,
            MERGED,
            ABSORBED,
            ABSORBED_IN_PART,
            SEPARATED);
    private static final List<Step> BY_785 = List.of(
            CONTINUED,
            CONTINUED_IN_PART,
            SUPERSEDED,
            SUPERSEDED_IN_PART,
            ABSORBED,
            ABSORBED_IN_PART,
            SPLIT,
            MERGED,
            CHANGED_BACK);

    /** Nothing for a field that names no earlier or later title, as a partner in a merger does not. */
    static Optional<Step> of(MarcRecord record, DataField field, LinkRules rules) {
        if (rules.isMergerResult(record, field)) {
            return Optional.of(MERGED);
        }
        if (!field.tag().matches("78[05]") || rules.mergerPartner().fits(field)) {
            return Optional.empty();
        }
        List<Step> steps = field.tag().equals("780") ? BY_780 : BY_785;
        int index = Character.digit(field.ind2(), 10);
        return Optional.of(index >= 0 && index < steps.size() ? steps.get(index) : CONTINUED);
    }

    static Step stronger(Step one, Step other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    /** A serial may be absorbed by the one that it came from, or take an old title again, and that is no fault. */
    boolean mayReturn() {
        return compareTo(ABSORBED) >= 0;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
