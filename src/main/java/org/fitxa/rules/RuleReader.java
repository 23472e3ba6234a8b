package org.fitxa.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fitxa.profile.Node;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Kinds;
import org.fitxa.rules.checks.Rank;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.settings.Conditions;
import org.fitxa.rules.settings.Settings;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Compiles the {@code rules} sections of a module. A later rule replaces an earlier one with the same id. */
final class RuleReader {
    private final Practice practice;
    private final Map<String, Node> shared;
    private final Conditions conditions;
    private final List<Node> yieldedTo = new ArrayList<>();

    RuleReader(Practice practice) {
        this.practice = practice;
        shared = practice.named("shared-rules");
        conditions = new Conditions(practice);
    }

    List<Rule> rules() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (Node section : practice.module().sections("rules")) {
            Set<String> ids = new HashSet<>();
            for (Node node : section.list()) {
                String id = node.get("id").text();
                if (!ids.add(id)) {
                    throw node.mistake(Message.of("profile.repeatedKey", id));
                }
                rules.put(id, rule(id, Settings.of(node, shared, practice)));
            }
        }
        for (Node names : yieldedTo) {
            for (String name : names.words()) {
                if (!rules.containsKey(name) && !shared.containsKey(name)) {
                    throw names.mistake(Message.of("rules.mistake.unknownRule", name));
                }
            }
        }
        return List.copyOf(rules.values());
    }

    private Rule rule(String id, Settings settings) {
        Text help = settings.label("help");
        String needs =
                settings.find("needs").isPresent() ? settings.choice("needs", "authorities", "links", "display") : null;
        boolean checked = settings.has("check") || settings.has("checks") || (help == null && needs == null);
        List<Clause> clauses = new ArrayList<>();
        if (checked) {
            settings.parts(shared).forEach(part -> clauses.add(clause(id, part)));
        }
        boolean fixes =
                settings.has("fix") ? settings.flag("fix") : clauses.stream().anyMatch(Clause::fixes);
        RuleSummary.Mode mode = fixes ? RuleSummary.Mode.FIX : RuleSummary.Mode.AUTO;
        Text about = settings.label("about");
        RuleSummary summary = new RuleSummary(
                id,
                severity(settings),
                settings.tag(),
                checked || needs != null ? mode : RuleSummary.Mode.HELP,
                checked,
                needs,
                about == null && help != null ? help : practice.label(settings.get("about")));
        settings.refuseUnread();
        return new Rule(summary, clauses, help);
    }

    private Clause clause(String id, Settings settings) {
        Kinds.Kind kind = Kinds.named(settings.get("check"));
        List<Node> yieldsTo = settings.all("yields-to");
        yieldedTo.addAll(yieldsTo);
        Set<String> names = new HashSet<>(List.of(id));
        settings.all("use").forEach(name -> names.add(name.text()));
        Check check = kind.compile().apply(settings);
        return new Clause(
                id,
                names,
                severity(settings),
                check,
                settings.subjectIfAny(),
                settings.find("rank").isPresent() ? settings.choice("rank", Rank.class) : kind.rank(),
                conditions.guard(settings.all("when"), settings.all("unless")),
                settings.optionalSelection("warning-when"),
                yieldsTo.stream().flatMap(node -> node.words().stream()).toList(),
                settings.flag("fix"),
                settings.flag("once"),
                new Clause.Wording(settings.label("message"), expected(settings, kind)));
    }

    private static @Nullable Text expected(Settings settings, Kinds.Kind kind) {
        Text about = settings.label("about");
        return kind.selfExplaining() ? null : about;
    }

    private static Severity severity(Settings settings) {
        return settings.choice("severity", Severity.class);
    }
}
