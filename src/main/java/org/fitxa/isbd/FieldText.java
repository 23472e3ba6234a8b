package org.fitxa.isbd;

import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/** Turns one field into running text, supplying the marks and enclosures that it lacks. */
final class FieldText {
    private final Joiner text = new Joiner();
    private final boolean punctuated;
    /** The enclosure that the last subfield stands in, or nothing. */
    private String enclosure = "";

    private int depthOutside;

    private FieldText(boolean punctuated) {
        this.punctuated = punctuated;
    }

    /**
     * @param punctuated whether the leader says that the cataloguer typed the marks
     * @param qualifiers words such as {@code work} that are dropped from the end of a relationship in $i
     */
    static String of(DataField field, Punctuation.Marks marks, boolean punctuated, List<String> qualifiers) {
        FieldText builder = new FieldText(punctuated);
        char previous = ' ';
        for (Subfield subfield : marks.shown(field)) {
            String value = Printable.of(subfield.value());
            if (subfield.code() == 'i') {
                for (String qualifier : qualifiers) {
                    value = value.replace(" (" + qualifier + ")", "");
                }
            }
            if (!value.isEmpty()) {
                builder.add(marks.before(subfield, previous), value);
                previous = subfield.code();
            }
        }
        builder.closeEnclosure();
        return enclosed(builder.text.finish(), marks.enclosure());
    }

    private void add(Mark mark, String value) {
        boolean worded =
                value.regionMatches(true, 0, mark.word(), 0, mark.word().length());
        String whole = worded ? value : mark.word() + " " + value;
        boolean continues = !enclosure.isEmpty()
                && enclosure.equals(mark.enclosure())
                && !mark.separator().isBlank()
                && text.depth(enclosure) > depthOutside;
        if (continues) {
            text.add(mark, whole);
            return;
        }
        closeEnclosure();
        if (mark.enclosure().isEmpty()) {
            text.add(mark, whole);
        } else {
            open(mark, whole);
        }
    }

    private void open(Mark mark, String value) {
        String opening = mark.enclosure().substring(0, 1);
        boolean typedBefore = text.endsWith(opening);
        enclosure = mark.enclosure();
        depthOutside = text.depth(enclosure) - (typedBefore ? 1 : 0);
        // "Verdi, Giuseppe, 1813-1901" is another house's style, not a missing parenthesis.
        boolean otherStyle = enclosure.equals("()") && (text.endsWithMark() || (punctuated && text.endsWith(".")));
        boolean supply = !typedBefore && !value.startsWith(opening) && !otherStyle;
        text.add(Mark.SPACE, supply ? opening + value : value);
    }

    private void closeEnclosure() {
        if (!enclosure.isEmpty() && text.depth(enclosure) > depthOutside) {
            text.close(enclosure.charAt(1));
        }
        enclosure = "";
    }

    private static String enclosed(String text, String enclosure) {
        if (enclosure.isEmpty() || text.isEmpty() || isEnclosed(text, enclosure)) {
            return text;
        }
        return enclosure.charAt(0) + text + enclosure.charAt(1);
    }

    /** Whether the first character opens an enclosure that only the end of the text closes. */
    static boolean isEnclosed(String text, String enclosure) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == enclosure.charAt(0) ? 1 : c == enclosure.charAt(1) ? -1 : 0;
            if (depth <= 0) {
                String rest = text.substring(i + 1);
                return i > 0 && (rest.isEmpty() || rest.equals("."));
            }
        }
        return false;
    }
}
