package org.fitxa.rules.checks.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.marc.Digits;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Rewrite;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Terms;
import org.jspecify.annotations.Nullable;

/** Statements of a physical description, built from the terms of a table. */
public final class PhysicalTerms {
    private static final Pattern COUNT = Pattern.compile("(?<!\\d)([1-9]\\d{0,5}) $");
    private static final Pattern FIGURE = Pattern.compile("(?<!\\d)\\d+ $");

    private PhysicalTerms() {}

    /** Some words of a statement, and the place of their group in the order. */
    private record Phrase(String text, int rank) {}

    /** Each value starts with a count and a term. Terms are in the record's language, and plural after two or more. */
    public static Check extent(Settings settings) {
        Selection at = settings.subject();
        Terms terms =
                Terms.of(settings, Terms.Match.ANYWHERE, settings.practice().languages());
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                List<Terms.Hit> hits = terms.in(value.text());
                if (hits.isEmpty()) {
                    faults.add(Fault.of(value, "rules-video.noCarrier", terms.label()));
                } else if (!COUNT.matcher(value.text().substring(0, hits.get(0).start()))
                        .matches()) {
                    faults.add(Fault.of(value, "rules-video.noCount"));
                } else {
                    String right = counted(value.text(), hits, sheet.language());
                    if (!right.equals(value.text())) {
                        faults.add(Fault.instead(value, right));
                    }
                }
            }
        };
    }

    private static String counted(String text, List<Terms.Hit> hits, @Nullable String language) {
        StringBuilder right = new StringBuilder();
        int done = 0;
        for (Terms.Hit hit : hits) {
            Matcher count = COUNT.matcher(text).region(Math.min(done, hit.start()), hit.start());
            if (count.find()) {
                right.append(text, done, hit.start())
                        .append(hit.wording(
                                        Objects.requireNonNullElse(language, hit.language()),
                                        Digits.value(count.group(1)) > 1)
                                .orElse(text.substring(hit.start(), hit.end())));
                done = hit.end();
            }
        }
        return right.append(text, done, text.length()).toString();
    }

    /**
     * Terms are in the record's language, and their groups in {@code order}; other words may stand among them. One
     * repair does it all, after {@code rewrite}, and removes a subfield that is left empty.
     */
    public static Check ordered(Settings settings) {
        Selection at = settings.subject();
        Terms terms =
                Terms.of(settings, Terms.Match.ANYWHERE, settings.practice().languages());
        List<String> order = Parse.words(settings.get("order"));
        Rewrite rewrite = Rewrite.of(settings);
        return (sheet, faults) -> {
            String language = sheet.language();
            for (Value value : at.values(sheet)) {
                String text = withLastStop(value.text(), terms);
                String right = rewrite.apply(sheet, text);
                right = language == null ? right : Vocabulary.translated(right, terms.in(right), language);
                right = sorted(right, terms, order);
                if (right.isBlank()) {
                    faults.add(Fault.of(value, "unwantedValue").fixedBy(Fix.remove(value)));
                } else if (!right.equals(text)) {
                    faults.add(Fault.instead(value, right));
                }
            }
        };
    }

    /** A field is often left with no final stop, even that of an abbreviation. */
    private static String withLastStop(String text, Terms terms) {
        return terms.in(text + ".").stream().anyMatch(hit -> hit.end() > text.length()) ? text + "." : text;
    }

    private static String sorted(String text, Terms terms, List<String> order) {
        List<Phrase> phrases = new ArrayList<>();
        int rank = -1;
        for (String piece : text.split(",(?!\\d)", -1)) {
            int start = 0;
            boolean first = true;
            for (Terms.Hit hit : terms.in(piece)) {
                int next = order.indexOf(hit.entry().get("group").orElse(""));
                if (!first && next != rank) {
                    // A figure belongs with the term after it, as in "25 fps".
                    Matcher figure = FIGURE.matcher(piece).region(start, hit.start());
                    int end = figure.find() ? figure.start() : hit.start();
                    phrases.add(new Phrase(piece.substring(start, end).strip(), rank));
                    start = end;
                }
                first = false;
                rank = next;
            }
            phrases.add(new Phrase(piece.substring(start).strip(), rank));
        }
        List<Phrase> sorted =
                phrases.stream().sorted(Comparator.comparingInt(Phrase::rank)).toList();
        return sorted.equals(phrases)
                ? text
                : sorted.stream()
                        .map(Phrase::text)
                        .filter(phrase -> !phrase.isEmpty())
                        .collect(Collectors.joining(", "));
    }
}
