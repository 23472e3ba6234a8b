package org.fitxa.rules.checks.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fitxa.marc.Digits;
import org.fitxa.profile.Table;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Coding;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Rewrite;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Terms;

/** Values against the terms or codes of a table. */
public final class Vocabulary {
    private Vocabulary() {}

    /**
     * Each value has a term of the table, in the record's language. With {@code open} it need not have one, and with
     * {@code any-language} any will do. The repair translates, or puts the table's only term.
     */
    public static Check term(Settings settings) {
        Selection at = settings.subject();
        Terms terms = Terms.of(settings, Terms.Match.WHOLE, settings.practice().languages());
        boolean open = settings.flag("open");
        boolean anyLanguage = settings.flag("any-language");
        return (sheet, faults) -> {
            String language = anyLanguage ? null : sheet.language();
            for (Value value : at.values(sheet)) {
                List<Terms.Hit> hits = terms.in(value.text());
                String right = value.text();
                if (language != null && !hits.isEmpty()) {
                    right = translated(value.text(), hits, language);
                } else if (language != null && !open && terms.entries().size() == 1) {
                    right = terms.entries().get(0).get(language).orElse(right);
                }
                if (!right.equals(value.text())) {
                    faults.add(Fault.instead(value, right));
                } else if (hits.isEmpty() && !open) {
                    faults.add(Fault.of(value, "notInTable", terms.label()));
                }
            }
        };
    }

    static String translated(String text, List<Terms.Hit> hits, String language) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Terms.Hit hit : hits) {
            boolean right = hits.stream()
                    .anyMatch(other ->
                            other.start() == hit.start() && other.language().equals(language));
            Optional<String> own = hit.wording(language, isPlural(text, hit));
            if (!right && hit.start() >= done && own.isPresent()) {
                result.append(text, done, hit.start()).append(own.get());
                done = hit.end();
            }
        }
        return result.append(text, done, text.length()).toString();
    }

    /** Basque keeps the singular after a number, so the count decides. */
    private static boolean isPlural(String text, Terms.Hit hit) {
        String before = text.substring(0, hit.start()).strip();
        return hit.column().endsWith("-plural") || Digits.value(before.substring(before.lastIndexOf(' ') + 1)) > 1;
    }

    /** Each value is a current code of the table. The repair is {@code rewrite}, and parts codes run together. */
    public static Check code(Settings settings) {
        Selection at = settings.subject();
        Table table = settings.practice().table(settings.get("table"));
        Rewrite rewrite = Rewrite.of(settings);
        Set<String> current = new HashSet<>();
        Set<String> obsolete = new HashSet<>();
        for (Table.Entry entry : table.entries()) {
            entry.get("code").ifPresent((Coding.isObsolete(entry) ? obsolete : current)::add);
        }
        int length = current.stream().mapToInt(String::length).max().orElse(1);
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                if (current.contains(value.text())) {
                    continue;
                }
                String better = rewrite.apply(sheet, value.text());
                List<String> parts = parts(better, Math.max(1, length));
                if (current.contains(better)) {
                    faults.add(Fault.instead(value, better));
                } else if (parts.size() > 1
                        && current.containsAll(parts)
                        && value.place().subfield() >= 0) {
                    faults.add(Fault.of(value, "runTogether").fixedBy(Fix.split(value, parts)));
                } else {
                    faults.add(Fault.of(
                            value, obsolete.contains(better) ? "obsoleteInTable" : "notInTable", table.label()));
                }
            }
        };
    }

    private static List<String> parts(String text, int length) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < text.length(); i += length) {
            parts.add(text.substring(i, Math.min(text.length(), i + length)));
        }
        return parts;
    }
}
