package org.fitxa.isbd;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins texts with marks. A mark that was typed, on either side of the join, is kept and none is added to it. */
final class Joiner {
    static final Pattern LEADING = Pattern.compile("[:;=,]+ ?|(?:[/+]|\\.(?: --)?|--) ");
    private static final Pattern DANGLING = Pattern.compile("(?: [:;=/+]|,| --)$");
    static final Pattern OUTSIDE = Pattern.compile("(?: ?[:;=/+]|,|(?<=[\\d?-])\\.)$");

    private final StringBuilder text = new StringBuilder();

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean endsWith(String end) {
        int start = text.length() - end.length();
        return start >= 0 && text.indexOf(end, start) == start;
    }

    /** Whether a mark that introduces the next element has been typed. A full stop may be an abbreviation's. */
    boolean endsWithMark() {
        return switch (text.isEmpty() ? ' ' : text.charAt(text.length() - 1)) {
            case ':', ';', ',', '=' -> true;
            case '/', '+', '-' -> endsWith(" /") || endsWith(" +") || endsWith(" --");
            default -> false;
        };
    }

    void add(Mark mark, String value) {
        Matcher leading = value.isEmpty() || Character.isLetterOrDigit(value.charAt(0)) ? null : LEADING.matcher(value);
        if (leading != null && leading.lookingAt()) {
            String typed = leading.group().strip();
            dropDanglingMark();
            separate(typed.startsWith(",") || typed.startsWith(".") ? typed + " " : " " + typed + " ");
            text.append(value, leading.end(), value.length());
            return;
        }
        if (!endsWith("(") && !endsWith("[")) {
            separate(endsWithMark() || (mark.typed() && endsWith(".")) ? " " : mark.separator());
        }
        text.append(value);
    }

    /** Adds a whole area, whose first characters are its own whatever they are. */
    void addArea(Mark mark, String area) {
        dropDanglingMark();
        separate(mark.separator());
        text.append(area);
    }

    private void separate(String separator) {
        if (text.isEmpty()) {
            return;
        }
        boolean repeats = (separator.startsWith(".") && endsWith(".")) || (separator.startsWith("-") && endsWith("-"));
        text.append(repeats ? separator.substring(1) : separator);
    }

    /** How many more times the enclosure has been opened than closed. */
    int depth(String enclosure) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == enclosure.charAt(0) ? 1 : c == enclosure.charAt(1) ? -1 : 0;
        }
        return depth;
    }

    /** Closes an enclosure, leaving outside it a mark that was typed for what follows. */
    void close(char bracket) {
        Matcher outside = OUTSIDE.matcher(text).region(Math.max(0, text.length() - 2), text.length());
        text.insert(outside.useTransparentBounds(true).find() ? outside.start() : text.length(), bracket);
    }

    private void dropDanglingMark() {
        if (text.isEmpty() || ":;=/+,-".indexOf(text.charAt(text.length() - 1)) < 0) {
            return;
        }
        Matcher dangling = DANGLING.matcher(text).region(Math.max(0, text.length() - 3), text.length());
        if (dangling.find()) {
            text.setLength(dangling.start());
        }
    }

    /** The text, without a last mark that introduces nothing. */
    String finish() {
        dropDanglingMark();
        return text.toString().strip();
    }
}
