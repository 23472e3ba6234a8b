package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/** Parts a 440 into the statement of the series and its entry. */
final class IbermarcSeries {
    private IbermarcSeries() {}

    /** The 490: no qualifier, and the number and name of a part in $a. */
    static DataField statement(DataField series) {
        List<Subfield> subfields = new ArrayList<>();
        char previous = ' ';
        for (Subfield subfield : series.subfields()) {
            int last = subfields.size() - 1;
            if (subfield.code() == 'a') {
                subfields.add(subfield.withValue(unqualified(subfield.value())));
            } else if (subfield.code() != 'n' && subfield.code() != 'p') {
                if (subfield.code() != '0') {
                    subfields.add(subfield);
                }
            } else if (last >= 0 && subfields.get(last).code() == 'a') {
                String title = subfields.get(last).value().stripTrailing();
                boolean marked = title.endsWith(".") || title.endsWith(",");
                String mark = marked ? " " : previous == 'n' && subfield.code() == 'p' ? ", " : ". ";
                subfields.set(
                        last, new Subfield('a', title + mark + subfield.value().stripLeading()));
            } else {
                subfields.add(new Subfield('a', subfield.value()));
            }
            previous = subfield.code();
        }
        return new DataField("490", '1', ' ', subfields);
    }

    /** The 830, which has only the last of several numbers. */
    static DataField entry(DataField series) {
        List<Subfield> subfields = new ArrayList<>();
        int numbers = series.values("v").size();
        for (Subfield subfield : series.subfields()) {
            int last = subfields.size() - 1;
            if (subfield.code() == 'v' && --numbers > 0) {
                if (last >= 0) {
                    String mark = subfield.value().stripTrailing().endsWith(".") ? "." : "";
                    Subfield before = subfields.get(last);
                    subfields.set(last, before.withValue(before.value().replaceFirst(" ?; ?$", mark)));
                }
            } else if (subfield.code() != '6') {
                subfields.add(subfield);
            }
        }
        return new DataField("830", ' ', Character.isDigit(series.ind2()) ? series.ind2() : '0', subfields);
    }

    /** The title without the parentheses that end it, which may hold others, but with the mark after them. */
    private static String unqualified(String title) {
        int close = title.lastIndexOf(')');
        String mark = title.substring(close + 1).strip();
        int depth = 0;
        for (int at = mark.matches("[.,;]?") ? close : 0; at > 0; at--) {
            depth += title.charAt(at) == ')' ? 1 : title.charAt(at) == '(' ? -1 : 0;
            if (depth == 0) {
                return title.substring(0, at).stripTrailing() + (mark.equals(";") ? " ;" : mark);
            }
        }
        return title;
    }
}
