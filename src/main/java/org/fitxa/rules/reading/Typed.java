package org.fitxa.rules.reading;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/**
 * A subfield as it was typed, taken apart so that rules see the same text wherever the ISBD marks were put.
 *
 * @param start where the text starts, after any mark or opening bracket
 * @param end where it ends
 * @param tail where the marks that introduce the next subfield start
 */
public record Typed(String whole, int start, int end, int tail) {
    /** The codes that absysNET puts round the text of a link. */
    private static final Pattern MARKUP = Pattern.compile("«LK[_=][^«»]*»");

    /** A stop before any other subfield may be an abbreviation's, and so stays in the text. */
    private static final String AFTER_STOP = "klnpt";

    public static Typed of(DataField field, int index) {
        Subfield subfield = field.subfields().get(index);
        String whole = subfield.value();
        int tail = tail(field, index);
        int start = skipSpaces(whole, 0, tail);
        boolean first = neighbour(field, index, -1) == ' ';
        if (!first && start < tail && opensWithMark(field, subfield, start)) {
            start = skipSpaces(whole, start + 1, tail);
        }
        int end = tail;
        char opener = subfield.code() == 'h' ? '[' : '(';
        char closer = subfield.code() == 'h' ? ']' : ')';
        if (!first && start < end) {
            int close = whole.lastIndexOf(closer, end - 1);
            boolean closes = close >= start && (close == end - 1 || (close == end - 2 && whole.charAt(end - 1) == '.'));
            int open = whole.lastIndexOf(opener, end - 1);
            if (closes && open <= start && whole.indexOf(closer, start) == close) {
                end = close;
            }
            if (open == start && (end == close || close < 0)) {
                start++;
            }
        }
        return new Typed(whole, start, Math.max(start, end), tail);
    }

    private static boolean opensWithMark(DataField field, Subfield subfield, int at) {
        char c = subfield.value().charAt(at);
        return ":;=/,".indexOf(c) >= 0
                || ((c == '.' || c == '+') && subfield.value().startsWith(" ", at + 1))
                || (c == '-' && isSubdivision(field, subfield.code()));
    }

    private static int tail(DataField field, int index) {
        String whole = field.subfields().get(index).value();
        int end = trimmed(whole, whole.length());
        char next = neighbour(field, index, 1);
        if (next == ' ' || end == 0) {
            return end;
        }
        if ("([".indexOf(whole.charAt(end - 1)) >= 0) {
            end = trimmed(whole, end - 1);
        }
        char last = end == 0 ? ' ' : whole.charAt(end - 1);
        boolean spaced = end > 1 && whole.charAt(end - 2) == ' ';
        boolean mark = ":;=,".indexOf(last) >= 0
                || (last == '/' && (spaced || next == 'c' || next == 'b'))
                || (last == '+' && next == 'e')
                || (last == '.' && AFTER_STOP.indexOf(next) >= 0 && !whole.startsWith("..", end - 2))
                || (last == '-' && isSubdivision(field, next));
        return mark ? trimmed(whole, end - 1) : end;
    }

    private static boolean isSubdivision(DataField field, char code) {
        return field.tag().startsWith("6") && "vxyz".indexOf(code) >= 0;
    }

    /** The code of the nearest subfield with text for readers, or a space. */
    private static char neighbour(DataField field, int index, int step) {
        for (int i = index + step; i >= 0 && i < field.subfields().size(); i += step) {
            Subfield other = field.subfields().get(i);
            if (!Character.isDigit(other.code()) && !other.holdsNothing()) {
                return other.code();
            }
        }
        return ' ';
    }

    private static int skipSpaces(String text, int from, int limit) {
        int at = from;
        while (at < limit && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int trimmed(String text, int from) {
        int end = from;
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    public String text() {
        String text = whole.substring(start, end);
        return text.contains("«LK") ? MARKUP.matcher(text).replaceAll("") : text;
    }

    /** The whole subfield with another text. Marks stay, and so does link markup, round the text that it was. */
    String with(String text) {
        String old = text();
        int same = 0;
        while (same < Math.min(old.length(), text.length()) && old.charAt(same) == text.charAt(same)) {
            same++;
        }
        StringBuilder changed = new StringBuilder(text);
        int removed = 0;
        for (MatchResult code :
                MARKUP.matcher(whole.substring(start, end)).results().toList()) {
            int at = code.start() - removed;
            boolean opens = code.group().startsWith("«LK_");
            int moved = at < same || (at == same && opens) ? at : Math.max(same, at + text.length() - old.length());
            changed.insert(moved + removed, code.group());
            removed += code.group().length();
        }
        return whole.substring(0, start) + changed + whole.substring(end);
    }
}
