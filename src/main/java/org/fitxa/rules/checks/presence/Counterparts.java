package org.fitxa.rules.checks.presence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Articles;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Template;

/** Values that call for another field saying the same. */
public final class Counterparts {
    /** A UDC relation, and one whose closing auxiliaries belong to both its sides. */
    private static final List<Pattern> RELATIONS =
            List.of(Pattern.compile("([^:]+):([^:]+)()"), Pattern.compile("([^:]+):([^:(\"]+)([^:]*)"));

    private static final Pattern AUXILIARY = Pattern.compile("\\([^()]*\\)|\"[^\"]*\"");

    private Counterparts() {}

    /**
     * Each value is found again under {@code field}. A {@code title} may be worded otherwise there, so it is enough
     * that there are as many.
     */
    public static Check each(Settings settings) {
        Selection at = settings.selection("at");
        Selection field = settings.selection("field");
        Template add = new Template(settings);
        boolean title = settings.flag("title");
        Articles articles = settings.practice().articles();
        return (sheet, faults) -> {
            List<Value> values = at.values(sheet);
            if (values.isEmpty()) {
                return;
            }
            List<String> present = new ArrayList<>();
            field.values(sheet).forEach(other -> present.add(title ? Value.key(other.text()) : other.text()));
            if (title && present.size() >= values.size()) {
                return;
            }
            for (Value value : values) {
                String text = title ? asTitle(articles.dropped(sheet, value.text())) : value.text();
                String key = title ? Value.key(text) : text;
                if (!key.isBlank()
                        && present.stream().noneMatch(other -> title ? overlap(key, other) : key.equals(other))) {
                    present.add(key);
                    faults.add(Fault.at(value.place(), "needsValue", field.name(), Value.excerpt(text))
                            .about(key)
                            .fixedBy(add.filled(sheet, text).map(Fix::add).orElse(null)));
                }
            }
        };
    }

    private static boolean overlap(String one, String other) {
        return one.contains(other) || other.contains(one);
    }

    private static String asTitle(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A UDC relation A:B is given again as B:A when that is {@code wanted}, and otherwise is not. */
    public static Check reversedRelation(Settings settings) {
        Selection at = settings.selection("at");
        boolean wanted = settings.flag("wanted");
        return (sheet, faults) -> {
            List<Value> values = at.values(sheet);
            List<String> texts = values.stream().map(Value::text).toList();
            for (int i = 0; i < values.size(); i++) {
                Value value = values.get(i);
                List<String> reversed = reversals(value.text());
                if (!wanted && !Collections.disjoint(reversed, texts.subList(0, i))) {
                    faults.add(Fault.of(value, "reversed").fixedBy(Fix.removeField(value.row())));
                } else if (wanted && !reversed.isEmpty() && !hasReversal(value.text(), texts)) {
                    String text = reversed.get(reversed.size() - 1);
                    faults.add(Fault.at(value.place(), "needsValue", at.name(), text)
                            .fixedBy(Fix.addCopy(value, text)));
                }
            }
        };
    }

    /** Only the main numbers have to change places, wherever their auxiliaries go. */
    private static boolean hasReversal(String notation, List<String> others) {
        List<String> reversed = reversals(AUXILIARY.matcher(notation).replaceAll(""));
        return !Collections.disjoint(reversals(notation), others)
                || others.stream()
                        .anyMatch(other ->
                                reversed.contains(AUXILIARY.matcher(other).replaceAll("")));
    }

    private static List<String> reversals(String notation) {
        List<String> reversed = new ArrayList<>();
        for (int i = 0; i < RELATIONS.size() && notation.contains(":"); i++) {
            Matcher sides = RELATIONS.get(i).matcher(notation);
            if (sides.matches()) {
                reversed.add(sides.group(2) + ":" + sides.group(1) + sides.group(3));
            }
        }
        return reversed;
    }
}
