package org.fitxa.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.text.Language;

/** The pages of the rule reference: one for each family of ids, such as {@code SER}. */
final class RuleReference {
    static final Path FOLDER = Path.of("docs/rule-reference");

    private RuleReference() {}

    static Map<String, String> pages() {
        Map<String, String> pages = new TreeMap<>();
        for (String name : Compiled.BUILT_IN) {
            Compiled compiled = Compiled.of(name);
            compiled.byId().values().stream()
                    .collect(Collectors.groupingBy(rule -> rule.id().split("-", 2)[0]))
                    .forEach((family, rules) ->
                            pages.put(family.toLowerCase(Locale.ROOT) + ".md", page(name, family, rules, compiled)));
        }
        return pages;
    }

    private static String page(String profile, String family, List<RuleSummary> rules, Compiled compiled) {
        Map<String, List<String>> modules = new LinkedHashMap<>();
        for (CataloguingModule module : compiled.profile().modules()) {
            compiled.rules().list(module).stream()
                    .filter(rule -> rule.id().startsWith(family + "-"))
                    .forEach(rule -> modules.computeIfAbsent(rule.id(), id -> new ArrayList<>())
                            .add(module.id()));
        }
        Map<List<String>, List<RuleSummary>> sections = rules.stream()
                .collect(Collectors.groupingBy(
                        rule -> Objects.requireNonNull(modules.get(rule.id())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        StringBuilder page = new StringBuilder("# " + family + " rules of the `" + profile + "` profile\n\n")
                .append("Generated from the profile; [Rules](../rules.md) says how, and what the modes mean.\n");
        sections.forEach((ids, listed) -> {
            page.append("\n## ").append(String.join(", ", ids));
            page.append("\n\n| Id | Tags | Severity | Mode | Rule |\n|---|---|---|---|---|\n");
            listed.forEach(rule -> page.append(row(rule)));
        });
        return page.toString();
    }

    private static String row(RuleSummary rule) {
        String waiting = rule.needs() == null ? "" : "; needs " + rule.needs();
        String mode = rule.mode().name().toLowerCase(Locale.ROOT) + waiting;
        String text = rule.description().in(Language.EN).replaceAll("[|<$_*]", "\\\\$0");
        return "| " + String.join(" | ", rule.id(), rule.tag(), rule.severity().id(), mode, text) + " |\n";
    }
}
