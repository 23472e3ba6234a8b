package org.fitxa.rules.checks.presence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.profile.Node;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Edits;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Terms;
import org.fitxa.text.Message;

/** Headings given once in each of two languages, where a table knows the twins and so no authority is needed. */
public final class ListedPairs {
    private final Selection at;
    private final Terms terms;

    /** The second indicator of each language. */
    private final Map<String, String> indicators = new TreeMap<>();

    /** The second indicator of a heading that is the same in both. */
    private final String both;

    private record Heading(Value term, DataField field, Value indicator, List<Terms.Hit> hits) {
        boolean isIn(String language) {
            return hits.stream().anyMatch(hit -> hit.language().equals(language));
        }

        boolean sharesEntryWith(Heading other) {
            return hits.stream()
                    .anyMatch(hit -> other.hits.stream()
                            .anyMatch(theirs -> theirs.entry().equals(hit.entry())));
        }

        /** An undefined indicator is a fault of its own, and the heading may be meant for either language. */
        boolean isUnmarked() {
            FieldDefinition definition = term.row().definition();
            return definition != null && !definition.ind2().allows(String.valueOf(field.ind2()));
        }
    }

    private ListedPairs(Settings settings) {
        at = settings.subject();
        Node pair = settings.get("pair");
        pair.entries().forEach((language, value) -> indicators.put(language, String.valueOf(Parse.code(value))));
        if (indicators.size() != 2) {
            throw pair.mistake(Message.of("profile.twoIndicators", String.join(" ", indicators.values())));
        }
        both = String.valueOf(Parse.code(settings.get("both")));
        terms = Terms.of(settings, Terms.Match.WHOLE, List.copyOf(indicators.keySet()));
    }

    /** A listed term has the indicator of its language, and its twin. Unlisted ones can only be counted. */
    public static Check complete(Settings settings) {
        ListedPairs rule = new ListedPairs(settings);
        return (sheet, faults) -> {
            List<Heading> headings = new ArrayList<>();
            for (List<Value> values : rule.at.byField(sheet)) {
                Value term = values.get(0);
                if (term.row().field() instanceof DataField field) {
                    headings.add(new Heading(
                            term, field, Value.indicator(term.row(), field, 2), rule.terms.in(term.text())));
                }
            }
            int before = faults.size();
            Set<String> asked = new HashSet<>();
            for (Heading heading : headings) {
                if (!heading.hits.isEmpty() && !heading.isUnmarked()) {
                    rule.judge(heading, headings, asked, faults);
                }
            }
            // While a listed term lacks its twin, an odd unlisted one may be that twin misspelt.
            if (faults.size() == before && headings.stream().noneMatch(Heading::isUnmarked)) {
                rule.count(
                        headings.stream()
                                .filter(heading -> heading.hits.isEmpty())
                                .toList(),
                        faults);
            }
        };
    }

    private void judge(Heading heading, List<Heading> all, Set<String> asked, List<Fault> faults) {
        List<String> languages =
                indicators.keySet().stream().filter(heading::isIn).toList();
        String found = heading.indicator.text();
        if (languages.size() == 1 && !found.equals(indicators.get(languages.get(0)))) {
            String right = indicators.getOrDefault(languages.get(0), both);
            faults.add(Fault.of(heading.indicator, "rules-video.termLanguage", right, heading.term.excerpt())
                    .fixedBy(Fix.put(heading.indicator, right)));
            return;
        }
        List<Heading> kin = all.stream().filter(heading::sharesEntryWith).toList();
        if (found.equals(both)) {
            return;
        }
        if (languages.size() > 1
                && kin.stream().anyMatch(other -> other.indicator.text().equals(both))) {
            faults.add(Fault.of(heading.term, "repeatedValue").fixedBy(Fix.removeField(heading.term.row())));
            return;
        }
        indicators.forEach((language, indicator) -> {
            boolean present = kin.stream()
                    .anyMatch(other -> other.isIn(language)
                            && (languages.size() == 1
                                    || other.isUnmarked()
                                    || other.indicator.text().equals(indicator)));
            String twin = heading.hits.get(0).wording(language, false).orElse(null);
            if (!present && twin != null && asked.add(indicator + twin)) {
                faults.add(Fault.of(heading.term, "rules-video.noTwin", twin, indicator)
                        .fixedBy(addAfter(heading, indicator, twin)));
            }
        });
    }

    private static Fix addAfter(Heading heading, String indicator, String term) {
        DataField twin = heading.field
                .withIndicator(2, indicator.charAt(0))
                .withSubfields(List.of(new Subfield(heading.term.code(), term)));
        int index = heading.term.row().index() + 1;
        return Fix.of("add", record -> Edits.fields(record, fields -> fields.add(index, twin)), term);
    }

    private void count(List<Heading> unlisted, List<Fault> faults) {
        List<String> pair = indicators.values().stream().sorted().toList();
        List<Heading> one = marked(unlisted, pair.get(0));
        List<Heading> other = marked(unlisted, pair.get(1));
        if (one.size() != other.size()) {
            List<Heading> more = one.size() > other.size() ? one : other;
            faults.add(Fault.of(more.get(more.size() - 1).term, "rules-video.unlistedTwin"));
        }
    }

    private static List<Heading> marked(List<Heading> headings, String indicator) {
        return headings.stream()
                .filter(heading -> heading.indicator.text().equals(indicator))
                .toList();
    }
}
