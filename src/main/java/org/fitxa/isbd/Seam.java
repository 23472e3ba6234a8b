package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/**
 * Where a subfield that a reader sees meets the one before it.
 *
 * @param before the index of the earlier subfield, or -1 in front of the first
 */
record Seam(int before, int at, Mark mark) {
    static List<Seam> of(DataField field, Punctuation.Marks marks) {
        Set<Character> shown = marks.shown(field).stream().map(Subfield::code).collect(Collectors.toSet());
        List<Seam> seams = new ArrayList<>();
        int before = -1;
        char previous = ' ';
        for (int i = 0; i < field.subfields().size(); i++) {
            Subfield subfield = field.subfields().get(i);
            if (shown.contains(subfield.code()) && !subfield.holdsNothing()) {
                seams.add(new Seam(before, i, marks.before(subfield, previous)));
                before = i;
                previous = subfield.code();
            }
        }
        return seams;
    }

    /** The groups of subfields that share a pair of brackets or parentheses. */
    static List<List<Seam>> enclosed(List<Seam> seams) {
        List<List<Seam>> groups = new ArrayList<>();
        String open = "";
        for (Seam seam : seams) {
            String enclosure = seam.mark.enclosure();
            if (!enclosure.isEmpty()) {
                if (!enclosure.equals(open) || seam.sign().isEmpty()) {
                    groups.add(new ArrayList<>());
                }
                groups.get(groups.size() - 1).add(seam);
            }
            open = enclosure;
        }
        return groups;
    }

    /** The mark without its spaces. */
    String sign() {
        return mark.separator().strip();
    }

    boolean isDash() {
        return sign().startsWith("-");
    }

    /** Moves a bracket that was typed in front of the subfield's code to behind it. */
    void takeOpening(String[] values) {
        if (before >= 0 && !mark.enclosure().isEmpty()) {
            String opening = mark.enclosure().substring(0, 1);
            if (dropEnd(values, opening)) {
                values[at] = opening + values[at];
            }
        }
    }

    /** Takes this text off the end of the earlier subfield, if it is there and is not all that there is. */
    boolean dropEnd(String[] values, String end) {
        String text = values[before].stripTrailing();
        boolean found = !end.isEmpty() && text.endsWith(end) && text.length() > end.length();
        if (found) {
            values[before] = text.substring(0, text.length() - end.length()).stripTrailing();
        }
        return found;
    }

    /** Takes off the mark that opens the subfield, and answers it. */
    String dropStart(String[] values) {
        Matcher leading = Joiner.LEADING.matcher(values[at].stripLeading());
        if (!leading.lookingAt() || leading.end() == leading.regionEnd()) {
            return "";
        }
        values[at] = values[at].stripLeading().substring(leading.end());
        return leading.group().strip();
    }
}
