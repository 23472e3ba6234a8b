package org.fitxa.isbd;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Takes out of the subfields the marks that a display supplies. One that the cataloguer chooses opens its subfield. */
final class Omitting {
    private static final List<String> CHOSEN = List.of(":", ";", "=", "/");

    private Omitting() {}

    /** @param abbreviated whether the full stop that ends a text belongs to its last word */
    static Retyping of(List<Seam> seams, Predicate<String> abbreviated) {
        Retyping retyping = new Retyping();
        for (Seam seam : seams) {
            if (seam.before() >= 0) {
                retyping.add(seam::takeOpening);
                retyping.add(values -> {
                    if (seam.mark().typed()) {
                        moveMarkOn(seam, values);
                    } else {
                        dropMark(seam, values, abbreviated);
                    }
                });
            }
        }
        Seam.enclosed(seams).forEach(group -> retyping.add(values -> disclose(group, values)));
        return retyping;
    }

    private static void moveMarkOn(Seam seam, String[] values) {
        for (String sign : CHOSEN) {
            if (seam.dropEnd(values, sign)) {
                seam.dropStart(values);
                values[seam.at()] = sign + " " + values[seam.at()].stripLeading();
                return;
            }
        }
    }

    private static void dropMark(Seam seam, String[] values, Predicate<String> abbreviated) {
        String sign = seam.sign();
        if (seam.isDash()) {
            Supplying.dropDash(seam, values);
        } else if (sign.startsWith(".")) {
            seam.dropEnd(values, sign.substring(1).strip());
            if (!abbreviated.test(values[seam.before()].stripTrailing())) {
                seam.dropEnd(values, ".");
            }
        } else {
            seam.dropEnd(values, sign);
        }
        if (!sign.isEmpty() && values[seam.at()].stripLeading().startsWith(sign)) {
            seam.dropStart(values);
        }
    }

    private static void disclose(List<Seam> group, String[] values) {
        String enclosure = group.get(0).mark().enclosure();
        int first = group.get(0).at();
        int last = group.get(group.size() - 1).at();
        String whole =
                String.join("", Arrays.copyOfRange(values, first, last + 1)).strip();
        if (whole.length() > 2
                && values[first].stripLeading().startsWith(enclosure.substring(0, 1))
                && values[last].stripTrailing().endsWith(enclosure.substring(1))
                && FieldText.isEnclosed(whole, enclosure)) {
            values[first] = values[first].stripLeading().substring(1);
            values[last] =
                    values[last].substring(0, values[last].stripTrailing().length() - 1);
        }
    }
}
