package org.fitxa.holdings.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.holdings.statements.StatementWords.Sort;

/**
 * Finds the years in a textual holdings statement, by rewriting each part of it in {@link YearNotation}. It would
 * rather leave a statement unread than send a patron to a library for a year that is not there.
 */
public final class StatementReader {
    private static final int LONGEST = 5_000;
    private static final String YEAR =
            "(?<![0-9])(?:1[4-9]|20)[0-9]{2}(?:/[0-9]{4}|[-/][0-9]{2}(?![0-9:. ]*\\p{L}))?(?![0-9])";
    private static final Pattern YEARS = Pattern.compile(YEAR);
    private static final Pattern PART = Pattern.compile("(?:\\([^()]*+\\)|[^,;])++");
    private static final Pattern PARENTHESES = Pattern.compile("\\([^()]*+\\)");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]|(?<=[0-9]{4}) (?:a|al|to) (?=[0-9]{4})");
    private static final Pattern AND = Pattern.compile("(?<=[0-9)]) (?:y|e|eta|and) (?=[0-9(])");
    private static final Pattern NOISE = Pattern.compile("[\\[\\]]|^[+ ]++|(?<=[0-9)-])\\. *+$|(?<=\\bn)-ro");

    /** The volume of {@code 25.1965}. */
    private static final Pattern VOLUME = Pattern.compile("(?<![0-9.\\p{L}])[0-9]{1,3}\\.(?=[0-9]{4})");

    /** A year and the issues that are held of it: {@code 1985(3-6)}. */
    private static final Pattern ISSUES_OF_YEAR = Pattern.compile("(" + YEAR + ") *+\\((?![^()]*[0-9]{4})[^()]++\\)");

    private static final Pattern YEAR_FIRST = Pattern.compile("[0-9]{4}(?:/[0-9]++)? *+:.*");
    private static final Pattern CAPTIONED_NUMBER =
            Pattern.compile("(?<=: ?)\\p{L}++\\.? *+[0-9]{4}(?:-[0-9]{4}(?!:))?");
    private static final Pattern COMMA_AFTER_DAY = Pattern.compile("(?<=\\p{L}\\.? ?[0-9]{1,2}), (?=[0-9]{4})");

    private StatementReader() {}

    public static Coverage read(String statement) {
        if (statement.length() > LONGEST) {
            return Coverage.UNREAD;
        }
        String text = statement.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
        text = DASH.matcher(NOISE.matcher(text).replaceAll("")).replaceAll("-");
        text = AND.matcher(text).replaceAll(",");

        List<String> years = new ArrayList<>();
        List<String> dates = new ArrayList<>();
        boolean numbered = false;
        boolean unread = false;
        for (Matcher parts = PART.matcher(text); parts.find(); ) {
            String part = withoutVolumes(parts.group().strip());
            Set<Sort> words = StatementWords.in(part);
            if (words.contains(Sort.OTHER)) {
                if (YEARS.matcher(text).find(parts.start())) {
                    return Coverage.UNREAD;
                }
                unread = true;
                break;
            }
            String plain = YEARS.matcher(part).lookingAt()
                    ? ISSUES_OF_YEAR.matcher(part).replaceAll("($1)")
                    : part;
            if (YearNotation.read(plain).isPresent()) {
                years.add(plain);
            } else if (!addDates(dates, part, words)) {
                numbered |= words.contains(Sort.CAPTION);
                unread = true;
            }
        }
        // Beside "n. 1890-1900", 1950 is one more number.
        Coverage coverage = numbered ? Coverage.NONE : notation(String.join(",", years));
        coverage = dates.stream().map(StatementReader::notation).reduce(coverage, Coverage::plus);
        return unread ? coverage.plus(Coverage.UNREAD) : coverage;
    }

    private static Coverage notation(String text) {
        return YearNotation.read(text).orElse(Coverage.UNREAD);
    }

    /** In {@code 7.1937 - 11.1942(1941)}, parentheses hold the year of printing. */
    private static String withoutVolumes(String part) {
        return VOLUME.matcher(part).lookingAt()
                ? VOLUME.matcher(PARENTHESES.matcher(part).replaceAll("")).replaceAll("")
                : part;
    }

    /** Adds the years of a part that has numbers or months as well, and answers whether it had any. */
    private static boolean addDates(List<String> dates, String part, Set<Sort> words) {
        String chronology;
        if (YEAR_FIRST.matcher(part).matches()) {
            chronology = CAPTIONED_NUMBER.matcher(part).replaceAll("n");
        } else if (part.contains("(") && !YEARS.matcher(part).lookingAt()) {
            chronology = onlyDatesInParentheses(part);
        } else if (words.equals(Set.of(Sort.DATE))) {
            chronology = part;
        } else {
            return false;
        }
        String years = yearsOf(COMMA_AFTER_DAY.matcher(chronology).replaceAll(" "));
        if (years.isEmpty()) {
            return false;
        }
        boolean fewIssues = years.length() == 4 && (words.contains(Sort.DATE) || part.contains(":"));
        dates.add(fewIssues ? "(" + years + ")" : years);
        return true;
    }

    /** Outside its parentheses, {@code n.1500(1990)-n.1620(1994)} has no year. */
    private static String onlyDatesInParentheses(String part) {
        StringBuilder kept = new StringBuilder();
        boolean enclosed = false;
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            enclosed = c == '(' || (enclosed && c != ')');
            kept.append(c == '(' || c == ')' ? ' ' : !enclosed && Character.isDigit(c) ? '#' : c);
        }
        return kept.toString();
    }

    private static String yearsOf(String chronology) {
        StringBuilder years = new StringBuilder();
        int end = 0;
        for (Matcher year = YEARS.matcher(chronology); year.find(); end = year.end()) {
            String between = chronology.substring(end, year.start());
            if (!years.isEmpty()) {
                years.append(between.contains("-") && !between.contains(",") && !between.contains(";") ? '-' : ',');
            }
            years.append(year.group());
        }
        return years.isEmpty() || !chronology.strip().endsWith("-") ? years.toString() : years + "-";
    }
}
