package org.fitxa.rules.reading;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The years of a date statement, as an 008 codes them: {@code [198-]} is {@code 198u}.
 *
 * @param first the first year, or both of a double one such as 1980/1981; none when the statement gives no year
 * @param last likewise the year that closes a range; none when there is no range or it is open
 */
public record Years(List<String> first, List<String> last, boolean open) {
    private static final Pattern YEAR =
            Pattern.compile("(?<!\\d)(\\d{4}|\\d{3}[-u?]|\\d\\d(?:--|uu))(?:/(\\d{4}|\\d\\d))?(?!\\d)");
    private static final Pattern CORRECTED = Pattern.compile("\\d{4}[\\[\\], ]*i\\. ?e\\.");
    private static final Pattern HYPHEN = Pattern.compile("[\\]?) ]*-");
    private static final Years NONE = new Years(List.of(), List.of(), false);

    public static Years of(String statement) {
        String text = statement.contains("i.") ? CORRECTED.matcher(statement).replaceAll("") : statement;
        Matcher year = YEAR.matcher(text);
        if (text.startsWith("-") || !year.find()) {
            return NONE;
        }
        List<String> first = coded(year);
        Matcher hyphen = HYPHEN.matcher(text).region(year.end(), text.length());
        if (!hyphen.lookingAt()) {
            return new Years(first, List.of(), false);
        }
        String rest = text.substring(hyphen.end()).strip();
        // A year in angle brackets is only the latest one seen.
        boolean closed = !rest.endsWith("-") && !rest.startsWith("<") && !rest.startsWith("(") && year.find();
        boolean open = rest.chars().noneMatch(Character::isLetterOrDigit) || rest.endsWith("-");
        return new Years(first, closed ? coded(year) : List.of(), open);
    }

    private static List<String> coded(Matcher year) {
        String coded = year.group(1).replace('-', 'u').replace('?', 'u');
        String second = year.group(2);
        return second == null ? List.of(coded) : List.of(coded, coded.substring(0, 4 - second.length()) + second);
    }

    /** Whether a coded date may be one of the years, {@code u} standing for any digit on either side. */
    public static boolean includes(List<String> years, String date) {
        return years.stream().anyMatch(year -> agree(year, date));
    }

    private static boolean agree(String year, String date) {
        boolean same = date.length() == year.length();
        for (int i = 0; same && i < year.length(); i++) {
            char digit = date.charAt(i);
            same = digit == year.charAt(i) || digit == 'u' || (year.charAt(i) == 'u' && Character.isDigit(digit));
        }
        return same;
    }
}
