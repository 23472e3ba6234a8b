package org.fitxa.editing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/**
 * What a cataloguer answers in a guided step that starts from a stored serial.
 *
 * @param titles the new titles: a merger's result, the parts of a split, or an issue's title
 * @param partners the other serials in a merger
 * @param year the first year of the new records
 * @param lastYear the last year of those that end
 * @param number the numbering of this serial's last issue, or of the monographic issue
 * @param url the address of the online version
 */
public record Guided(
        Course course,
        List<String> titles,
        List<Partner> partners,
        String year,
        String lastYear,
        String number,
        String url) {
    public static final int MOST_TITLES = 10;
    private static final int LONGEST = 500;
    private static final int LONGEST_URL = 2000;

    public enum Course {
        MERGER,
        SPLIT,
        /** A printed serial comes out online as well. */
        ALSO_ONLINE,
        /** A printed serial stops, and goes on online. */
        ONLY_ONLINE,
        /** An online serial starts to be printed. */
        ALSO_PRINT,
        ISSUE
    }

    /** A record of the catalogue, or with {@code id} 0 a title that has none. */
    public record Partner(int id, String title) {
        public Partner {
            Objects.requireNonNull(title);
        }
    }

    public Guided {
        titles = titles.stream()
                .map(String::strip)
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
        partners = partners.stream().distinct().toList();
        number = number.strip();
        url = url.strip();
        boolean ends = course == Course.MERGER || course == Course.SPLIT || course == Course.ONLY_ONLINE;
        require(
                year.matches("[0-9]{4}") && (!ends || lastYear.matches("[0-9]{4}")),
                Message.of("editing.guided.years"));
        require(
                Stream.of(titles.stream(), partners.stream().map(Partner::title), Stream.of(number))
                        .flatMap(texts -> texts)
                        .allMatch(text -> text.length() <= LONGEST),
                Message.of("editing.guided.tooLong", LONGEST));
        switch (course) {
            case MERGER ->
                require(
                        titles.size() == 1
                                && !partners.isEmpty()
                                && partners.size() <= MOST_TITLES
                                && partners.stream()
                                        .allMatch(partner -> partner.id() != 0
                                                || !partner.title().isBlank()),
                        Message.of("editing.guided.merger", MOST_TITLES));
            case SPLIT ->
                require(
                        titles.size() >= 2 && titles.size() <= MOST_TITLES,
                        Message.of("editing.guided.split", MOST_TITLES));
            case ISSUE -> require(titles.size() == 1 && !number.isEmpty(), Message.of("editing.guided.issue"));
            case ALSO_ONLINE, ONLY_ONLINE ->
                require(
                        url.matches("(?i)https?://\\S+") && url.length() <= LONGEST_URL,
                        Message.of("editing.guided.url", LONGEST_URL));
            case ALSO_PRINT -> {}
        }
    }

    static void require(boolean holds, Text otherwise) {
        if (!holds) {
            throw new Refusal(Refusal.Cause.MALFORMED, otherwise);
        }
    }

    Closing closing() {
        return new Closing(lastYear, number);
    }
}
