package org.fitxa.holdings.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.text.Language;
import org.fitxa.text.Message;

/** One 863, 864 or 865 with its captions, written as {@code v.3:no.1(1975:Jan.)-v.18:no.2(1990:June)}. */
record CodedRun(DataField captions, DataField values) {
    private static final String ENUMERATION = "abcdef";
    private static final String OTHER_ENUMERATION = "gh";
    private static final String CHRONOLOGY = "ijkl";
    private static final Pattern MONTH_OR_SEASON = Pattern.compile("(?<![0-9])(0?[1-9]|1[0-2]|2[1-4])(?![0-9])");

    /** What the levels of chronology are when no pattern says. */
    private static final Map<Character, String> USUAL = Map.of('i', "(year)", 'j', "(month)", 'k', "(day)");

    private record Level(char code, String caption, String value) {
        String end(boolean last) {
            int hyphen = value.indexOf('-');
            return (hyphen < 0 ? value : last ? value.substring(hyphen + 1) : value.substring(0, hyphen)).strip();
        }

        /** A caption in parentheses says what the value is, and is not shown. */
        boolean is(String unit) {
            return caption.toLowerCase(Locale.ROOT).startsWith("(" + unit);
        }
    }

    String text(Language language) {
        String first = end(false, language);
        String last = isOpen() ? "" : end(true, language);
        String run = first.equals(last) ? first : first + "-" + last;
        List<String> titles = Subfields.texts(values.has('o') ? values : captions, "o");
        return (String.join(" ", titles) + " " + run).strip();
    }

    Coverage coverage() {
        List<Level> levels = levels(ENUMERATION + CHRONOLOGY);
        // Where the years are the numbering, their caption says so; otherwise they are the first level of chronology.
        Optional<Level> year = levels.stream()
                .filter(level -> level.is("year") || (level.code() == 'i' && !level.is("month") && !level.is("season")))
                .findFirst();
        if (year.isEmpty()) {
            return levels.isEmpty() ? Coverage.NONE : Coverage.UNREAD;
        }
        String years = isOpen() ? year.get().end(false) + "-" : year.get().value();
        boolean fewIssues = !years.contains("-") && levels.stream().anyMatch(level -> "bj".indexOf(level.code()) >= 0);
        return StatementReader.read(fewIssues ? "(" + years + ")" : years);
    }

    private boolean isOpen() {
        return levels(ENUMERATION + CHRONOLOGY).stream()
                .anyMatch(level -> level.value().endsWith("-"));
    }

    private String end(boolean last, Language language) {
        String numbers = joined(ENUMERATION, last, language);
        String others = joined(OTHER_ENUMERATION, last, language);
        String numbering = numbers.isEmpty() || others.isEmpty() ? numbers + others : numbers + "=" + others;
        String dates = joined(CHRONOLOGY, last, language);
        return numbering.isEmpty() || dates.isEmpty() ? numbering + dates : numbering + "(" + dates + ")";
    }

    private String joined(String codes, boolean last, Language language) {
        StringBuilder text = new StringBuilder();
        for (Level level : levels(codes)) {
            text.append(text.isEmpty() ? "" : level.is("day") ? " " : ":")
                    .append(shown(level, level.end(last), language));
        }
        return text.toString();
    }

    private static String shown(Level level, String value, Language language) {
        if (level.is("month") || level.is("season")) {
            List<String> names =
                    List.of(Message.of("holdings.monthsAndSeasons").in(language).split(" "));
            return MONTH_OR_SEASON.matcher(value).replaceAll(code -> {
                int number = Integer.parseInt(code.group());
                return names.get(number <= 12 ? number - 1 : number - 9);
            });
        }
        if (level.is("")) {
            return level.is("day") ? value.replaceFirst("^0", "") : value;
        }
        // A plus asks for an ordinal, which goes before its caption.
        String caption = level.caption();
        if (caption.startsWith("+")) {
            return (value + ". " + caption.substring(1)).strip();
        }
        return caption + (caption.isEmpty() || caption.endsWith(".") ? "" : " ") + value;
    }

    private List<Level> levels(String codes) {
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < codes.length(); i++) {
            char code = codes.charAt(i);
            String caption = captions.first(code).map(Subfields::oneLine).orElse(USUAL.getOrDefault(code, ""));
            values.first(code)
                    .map(Subfields::oneLine)
                    .filter(value -> !value.isEmpty())
                    .ifPresent(value -> levels.add(new Level(code, caption, value)));
        }
        return levels;
    }
}
