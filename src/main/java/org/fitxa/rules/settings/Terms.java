package org.fitxa.rules.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fitxa.profile.Node;
import org.fitxa.profile.Table;
import org.fitxa.rules.reading.Practice;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** The entries of a table that a rule names, to be found in a text by their wording in any language. */
public final class Terms {
    private static final String GAP = "…";

    private final Table table;
    private final List<Table.Entry> entries;
    private final Match match;
    private final List<Term> terms = new ArrayList<>();
    private final Map<String, List<Term>> byWording = new HashMap<>();

    /** How much of a text a term has to be. */
    public enum Match {
        WHOLE,
        START,
        ANYWHERE
    }

    private record Term(Table.Entry entry, String column, String wording) {}

    /** A term found in a text. */
    public record Hit(Table.Entry entry, String column, int start, int end) {
        /** The column's language: {@code spa} for {@code spa-plural} too. */
        public String language() {
            return column.split("-", 2)[0];
        }

        /** The entry's term in a language, unless it has gaps that a person would have to fill. */
        public Optional<String> wording(String language, boolean plural) {
            return entry.get(language + (plural ? "-plural" : ""))
                    .or(() -> entry.get(language))
                    .filter(term -> !term.contains(GAP));
        }
    }

    /** Reads {@code table}, {@code where} and {@code match}. Terms are in the columns of the cataloguing languages. */
    public Terms(Function<String, Optional<Node>> keys, Practice practice, Match usual) {
        this(keys, practice, usual, practice.languages());
    }

    public Terms(Function<String, Optional<Node>> keys, Practice practice, Match usual, List<String> columns) {
        table = practice.table(keys.apply("table").orElseThrow());
        match = keys.apply("match").map(node -> Parse.choice(node, Match.class)).orElse(usual);
        Map<String, Node> where = keys.apply("where").map(Node::entries).orElse(Map.of());
        entries = table.entries().stream().filter(entry -> fits(entry, where)).toList();
        if (entries.isEmpty() && !where.isEmpty()) {
            throw keys.apply("where").orElseThrow().mistake(Message.of("rules.mistake.noEntries", table.id()));
        }
        for (Table.Entry entry : entries) {
            for (String column : columns) {
                add(entry, column);
                add(entry, column + "-plural");
            }
        }
        terms.sort(Comparator.comparingInt(term -> -term.wording.length()));
    }

    public static Terms of(Settings settings, Match usual, List<String> columns) {
        settings.get("table");
        return new Terms(settings::find, settings.practice(), usual, columns);
    }

    private static boolean fits(Table.Entry entry, Map<String, Node> where) {
        return where.entrySet().stream().allMatch(wanted -> {
            List<String> values = wanted.getValue().words();
            return entry.get(wanted.getKey())
                    .map(value -> values.contains("*") || values.contains(value))
                    .orElse(values.contains("none"));
        });
    }

    /** Of a phrase with gaps, the longest stretch stands for the whole. */
    private void add(Table.Entry entry, String column) {
        String wording = "";
        for (String stretch : entry.get(column).orElse("").split(GAP)) {
            wording = stretch.strip().length() > wording.length() ? stretch.strip() : wording;
        }
        if (!wording.isEmpty()) {
            Term term = new Term(entry, column, wording);
            terms.add(term);
            byWording.computeIfAbsent(folded(wording), key -> new ArrayList<>()).add(term);
        }
    }

    private static String folded(String text) {
        return (text.endsWith(".") ? text.substring(0, text.length() - 1) : text).toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return table.label();
    }

    public List<Table.Entry> entries() {
        return entries;
    }

    /** The terms in a text, ignoring case, from left to right. Of those that start together, the longest count. */
    public List<Hit> in(String text) {
        List<Hit> hits = new ArrayList<>();
        if (match == Match.WHOLE) {
            for (Term term : byWording.getOrDefault(folded(text), List.of())) {
                boolean extraStop = text.endsWith(".") && !term.wording.endsWith(".");
                hits.add(new Hit(term.entry, term.column, 0, text.length() - (extraStop ? 1 : 0)));
            }
            return hits;
        }
        int limit = match == Match.START ? 1 : text.length();
        for (int at = 0; at < limit; ) {
            at = at > 0 && Character.isLetter(text.charAt(at - 1)) ? at + 1 : Math.max(at + 1, collect(text, at, hits));
        }
        return hits;
    }

    /** Adds the terms that start here, and returns where they end. */
    private int collect(String text, int start, List<Hit> hits) {
        int found = start;
        for (Term term : terms) {
            int end = start + term.wording.length();
            if (end >= found
                    && text.regionMatches(true, start, term.wording, 0, term.wording.length())
                    && (end == text.length()
                            || !Character.isLetterOrDigit(text.charAt(end))
                            || !Character.isLetterOrDigit(text.charAt(end - 1)))) {
                hits.add(new Hit(term.entry, term.column, start, end));
                found = end;
            }
        }
        return found;
    }
}
