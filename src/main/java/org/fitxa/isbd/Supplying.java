package org.fitxa.isbd;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Types into the subfields the marks that a display would supply: each closes the subfield before its own. */
final class Supplying {
    private static final Pattern MARKED = Pattern.compile("(?:[:;,=(\\[]| [/+]|--)$");

    private Supplying() {}

    /**
     * @param shown the seams with the marks of the display
     * @param typed the same seams with the marks that MARC 21 has in the data
     */
    static Retyping of(List<Seam> shown, List<Seam> typed) {
        Retyping retyping = new Retyping();
        for (int i = 1; i < shown.size(); i++) {
            Seam seam = shown.get(i);
            retyping.add(seam::takeOpening);
            retyping.add(values -> moveMarkBack(seam, values));
            if (seam.isDash() && typed.get(i).sign().isEmpty()) {
                retyping.add(values -> dropDash(seam, values));
            }
        }
        Set<Seam> opening = new HashSet<>();
        for (List<Seam> group : Seam.enclosed(typed)) {
            opening.add(group.get(0));
            retyping.add(values -> enclose(group, values));
        }
        typed.stream()
                .filter(seam -> seam.before() >= 0 && !opening.contains(seam))
                .forEach(seam -> retyping.add(values -> separate(seam, values)));
        return retyping;
    }

    private static void moveMarkBack(Seam seam, String[] values) {
        String sign = seam.dropStart(values);
        if (!sign.isEmpty() && !values[seam.before()].stripTrailing().endsWith(sign)) {
            append(seam, values, sign.startsWith(",") || sign.startsWith(".") ? sign : " " + sign);
        }
    }

    /** The hyphen of an open date is no dash. */
    static void dropDash(Seam seam, String[] values) {
        String text = values[seam.before()].stripTrailing();
        if (text.length() < 2 || !Character.isDigit(text.charAt(text.length() - 2))) {
            seam.dropEnd(values, seam.sign());
        }
    }

    private static void enclose(List<Seam> group, String[] values) {
        String enclosure = group.get(0).mark().enclosure();
        int first = group.get(0).at();
        int last = group.get(group.size() - 1).at();
        if (!values[first].stripLeading().startsWith(enclosure.substring(0, 1))) {
            values[first] = enclosure.charAt(0) + values[first].stripLeading();
            String text = values[last].stripTrailing();
            Matcher outside = Joiner.OUTSIDE.matcher(text);
            int end = outside.find(Math.max(0, text.length() - 2)) ? outside.start() : text.length();
            values[last] = text.substring(0, end) + enclosure.charAt(1) + text.substring(end);
        }
    }

    private static void separate(Seam seam, String[] values) {
        String text = values[seam.before()].stripTrailing();
        boolean typed = MARKED.matcher(text).find(Math.max(0, text.length() - 2))
                || (seam.mark().typed() && text.endsWith("."));
        if (!typed && !seam.sign().isEmpty()) {
            append(seam, values, seam.mark().separator().stripTrailing());
        }
    }

    private static void append(Seam seam, String[] values, String mark) {
        String text = values[seam.before()].stripTrailing();
        values[seam.before()] = text + (text.endsWith(".") && mark.startsWith(".") ? mark.substring(1) : mark);
    }
}
