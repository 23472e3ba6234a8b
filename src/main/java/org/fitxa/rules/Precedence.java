package org.fitxa.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.checks.Rank;
import org.jspecify.annotations.Nullable;

/** Makes one finding of one fault, however many rules it breaks. */
final class Precedence {
    private Precedence() {}

    static List<Breach> settle(List<Breach> breaches) {
        if (breaches.size() < 2) {
            return breaches;
        }
        List<Breach> ranked = new ArrayList<>(breaches);
        ranked.removeIf(breach -> yields(breach, breaches));
        ranked.sort(Comparator.comparing(breach -> breach.clause().rank()));
        List<Breach> kept = new ArrayList<>();
        for (Breach breach : ranked) {
            if (!absorb(breach, kept)) {
                kept.add(breach);
            }
        }
        return kept;
    }

    private static boolean yields(Breach breach, List<Breach> all) {
        for (String name : breach.clause().yieldsTo()) {
            for (Breach other : all) {
                boolean related = other.place().sameField(breach.place())
                        || !other.place().tag().equals(breach.place().tag());
                if (related
                        && other.clause().names().contains(name)
                        && !other.clause().equals(breach.clause())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether one of the stronger breaches already stands for this one. */
    private static boolean absorb(Breach weaker, List<Breach> kept) {
        Place source = weaker.fault().source();
        for (Breach stronger : kept) {
            if (source != null
                    && stronger.clause().rank().meansMalformed()
                    && stronger.place().overlaps(source)) {
                return true;
            }
        }
        for (int i = 0; i < kept.size(); i++) {
            Breach stronger = kept.get(i);
            if (isSameFault(stronger, weaker)) {
                // A date left blank is reported as malformed, yet the comparison knows what belongs there.
                if (stronger.fault().fix() == null && weaker.place().isCode()) {
                    kept.set(i, stronger.fixedBy(weaker.fault().fix()));
                }
                return true;
            }
            if (isSameRuleOnce(stronger, weaker)) {
                kept.set(i, stronger.fixedBy(both(stronger, weaker)));
                return true;
            }
        }
        return false;
    }

    private static boolean isSameFault(Breach stronger, Breach weaker) {
        if (!stronger.place().overlaps(weaker.place())
                || !stronger.fault().aspect().equals(weaker.fault().aspect())) {
            return false;
        }
        Rank rank = stronger.clause().rank();
        return weaker.place().isCode()
                || (weaker.clause().rank() == Rank.GENERAL && rank != Rank.GENERAL)
                || (weaker.fault().source() != null && rank.meansMalformed());
    }

    private static boolean isSameRuleOnce(Breach first, Breach second) {
        return second.clause().once()
                && first.clause().rule().equals(second.clause().rule())
                && first.place().sameField(second.place());
    }

    /** The later subfield is repaired first, so that removing it does not move the earlier. */
    private static @Nullable Fix both(Breach first, Breach second) {
        Fix one = first.fault().fix();
        Fix other = second.fault().fix();
        if (one == null || other == null) {
            return one;
        }
        boolean inOrder = first.place().subfield() <= second.place().subfield();
        return inOrder ? one.after(other) : other.after(one);
    }
}
