package org.fitxa.rules.settings;

import java.util.List;
import org.fitxa.rules.reading.Sheet;

/** Something that may be true of a record. */
@FunctionalInterface
public interface Condition {
    /** A condition on a missing or miscoded position is unknown, and a rule that depends on it is skipped. */
    enum Truth {
        YES,
        NO,
        UNKNOWN;

        static Truth of(boolean fact) {
            return fact ? YES : NO;
        }
    }

    Truth test(Sheet sheet);

    default boolean holds(Sheet sheet) {
        return test(sheet) == Truth.YES;
    }

    default Condition not() {
        return sheet -> {
            Truth truth = test(sheet);
            return truth == Truth.UNKNOWN ? truth : Truth.of(truth == Truth.NO);
        };
    }

    static Condition all(List<Condition> conditions) {
        if (conditions.size() == 1) {
            return conditions.get(0);
        }
        return sheet -> {
            Truth result = Truth.YES;
            for (int i = 0; i < conditions.size() && result != Truth.NO; i++) {
                Truth truth = conditions.get(i).test(sheet);
                result = truth == Truth.YES ? result : truth;
            }
            return result;
        };
    }

    static Condition any(List<Condition> conditions) {
        return all(conditions.stream().map(Condition::not).toList()).not();
    }
}
