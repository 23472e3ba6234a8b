package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fitxa.marc.ControlField;
import org.fitxa.profile.Node;

/** The initial articles of each language, from the {@code articles} section. */
public final class Articles {
    private static final String MARKS = "_¡¿[(<\"'«“‘.…- ";

    /** A language under which articles count in a record of any language. */
    private static final String EVERY_LANGUAGE = "any";

    /** For each word, the languages in which it is always an article. None, if it only may be one. */
    private final Map<String, Set<String>> certainIn = new HashMap<>();

    /** For each word that is an article elsewhere, the languages in which it is an ordinary word. */
    private final Map<String, Set<String>> neverIn = new HashMap<>();

    private final List<String> names = new ArrayList<>();

    /**
     * How a title starts.
     *
     * @param marks how many marks precede its first word
     * @param length where the word after the article starts, or zero when there is no article
     * @param certain whether the first word can only be an article
     */
    public record Opening(int marks, int length, boolean certain) {}

    Articles(Map<String, Node> byLanguage) {
        byLanguage.forEach((language, node) -> {
            node.allowing("always", "sometimes", "never", "names");
            node.find("always")
                    .ifPresent(list -> list.words().forEach(word -> entry(word).add(language)));
            node.find("sometimes").ifPresent(list -> list.words().forEach(this::entry));
            for (String word : node.find("never").map(Node::words).orElse(List.of())) {
                neverIn.computeIfAbsent(word, key -> new HashSet<>()).add(language);
            }
            node.list("names").forEach(name -> names.add(name.text()));
        });
    }

    private Set<String> entry(String word) {
        return certainIn.computeIfAbsent(word, key -> new HashSet<>());
    }

    public Opening opening(Sheet sheet, String title) {
        int start = skipMarks(title, 0);
        int end = start;
        while (end < title.length() && Character.isLetter(title.charAt(end))) {
            end++;
        }
        char after = end < title.length() ? title.charAt(end) : '.';
        String suffix = after == '’' ? "'" : after == ' ' ? "" : String.valueOf(after);
        String word = title.substring(start, end).toLowerCase(Locale.ROOT) + suffix;
        Set<String> languages = certainIn.get(word);
        int next = skipMarks(title, end);
        if (languages == null || next == title.length() || isOrdinary(word, sheet)) {
            return new Opening(start, 0, false);
        }
        // In capitals it may be an acronym: UN, DAS.
        boolean capitals = end - start > 1 && Character.isUpperCase(title.charAt(start + 1));
        boolean certain = languages.contains(EVERY_LANGUAGE)
                || (!capitals && isInRecord(languages, sheet) && !startsWithName(title, start));
        return new Opening(start, next, certain);
    }

    /** The title from its first filing word on, with a capital. It is unchanged unless the article is certain. */
    public String dropped(Sheet sheet, String title) {
        Opening opening = opening(sheet, title);
        if (!opening.certain()) {
            return title;
        }
        int word = opening.length();
        int kept = word;
        while ("¡¿[(<\"«“‘".indexOf(title.charAt(kept - 1)) >= 0) {
            kept--;
        }
        return title.substring(0, opening.marks())
                + title.substring(kept, word)
                + Character.toUpperCase(title.charAt(word))
                + title.substring(word + 1);
    }

    /** A record with a 041 may have titles in any language. */
    private boolean isOrdinary(String word, Sheet sheet) {
        return sheet.rows("041").isEmpty() && isInRecord(neverIn.getOrDefault(word, Set.of()), sheet);
    }

    private boolean startsWithName(String title, int start) {
        for (String name : names) {
            int end = start + name.length();
            if (title.startsWith(name, start) && (end == title.length() || !Character.isLetter(title.charAt(end)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInRecord(Set<String> languages, Sheet sheet) {
        for (Row row : sheet.rows("008")) {
            if (row.field() instanceof ControlField control && languages.contains(control.at(35, 37))) {
                return true;
            }
        }
        return sheet.rows("041").stream()
                .flatMap(row -> row.values("a").stream())
                .anyMatch(value -> languages.contains(value.text()));
    }

    private static int skipMarks(String title, int from) {
        int at = from;
        while (at < title.length() && (MARKS.indexOf(title.charAt(at)) >= 0 || title.charAt(at) == '’')) {
            at++;
        }
        return at;
    }
}
