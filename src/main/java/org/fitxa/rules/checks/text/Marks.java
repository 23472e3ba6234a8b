package org.fitxa.rules.checks.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fitxa.isbd.Constants;
import org.fitxa.marc.DataField;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Joint;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.jspecify.annotations.Nullable;

/** What is typed between and before the texts of subfields. */
public final class Marks {
    /** The marks that take a space before them. */
    private static final String SPACED = ":;=/+";

    private Marks() {}

    /**
     * One of {@code marks} introduces each subfield, typed on either side of its code, or with {@code trailing} only
     * before it. The repair puts the first.
     * {@code after} and {@code not-after} limit the check by the code of the subfield before.
     */
    public static Check introduced(Settings settings) {
        Selection at = settings.subject();
        List<String> listed = Parse.words(settings.get("marks"));
        String marks = String.join("", listed);
        String shown = "«" + String.join("» «", listed) + "»";
        boolean optional = settings.flag("optional");
        boolean spaced = settings.flag("spaced");
        boolean trailing = settings.flag("trailing");
        String after = settings.find("after").map(Parse::codes).orElse("");
        String notAfter = settings.find("not-after").map(Parse::codes).orElse("");
        return (sheet, faults) -> {
            for (Value value : at.values(sheet)) {
                Joint joint = Joint.before(value).orElse(null);
                if (joint == null
                        || notAfter.indexOf(joint.previous().code()) >= 0
                        || (!after.isEmpty() && after.indexOf(joint.previous().code()) < 0)) {
                    continue;
                }
                if (trailing && joint.isAfterCode()) {
                    char mark = marks.indexOf(joint.mark()) < 0 ? marks.charAt(0) : joint.mark();
                    faults.add(Fault.at(value.place(), "rules-general.markAfterCode", joint.mark())
                            .about("mark")
                            .fixedBy(moveBack(joint, mark)));
                } else if (marks.indexOf(joint.mark()) < 0) {
                    boolean closed = marks.contains(".") && joint.mark() == ' ' && "?!".indexOf(ahead(joint)) >= 0;
                    if (!closed && !(optional && isUnmarked(joint))) {
                        faults.add(Fault.at(value.place(), "mark", shown)
                                .about("mark")
                                .fixedBy(put(joint, marks.charAt(0))));
                    }
                } else if (spaced && SPACED.indexOf(joint.mark()) >= 0 && !joint.isAfterCode() && ahead(joint) != ' ') {
                    faults.add(Fault.at(value.place(), "markSpace", joint.mark())
                            .about("mark")
                            .fixedBy(put(joint, joint.mark())));
                }
            }
        };
    }

    /** A stop may be an abbreviation's, so it is never taken for a wrong mark, nor removed. */
    private static boolean isUnmarked(Joint joint) {
        return joint.mark() == ' ' || (joint.mark() == '.' && !joint.isAfterCode());
    }

    private static char ahead(Joint joint) {
        return joint.at() == 0 ? ' ' : joint.holder().text().charAt(joint.at() - 1);
    }

    private static Fix put(Joint joint, char mark) {
        String text = joint.holder().text();
        int end = joint.mark() == ' ' ? joint.at() : joint.at() + 1;
        // No abbreviation ends in a figure, so the stop of "Part 2." gives way to a comma.
        boolean kept = isUnmarked(joint) && !(mark == ',' && Character.isDigit(ahead(joint)));
        String head = text.substring(0, kept ? end : joint.at()).stripTrailing();
        String written = SPACED.indexOf(mark) >= 0 && !joint.isAfterCode() ? " " + mark : String.valueOf(mark);
        String whole = head + (head.endsWith(written) ? "" : written) + text.substring(end);
        return Fix.of("put", record -> joint.holder().write(record, whole), "«" + mark + "»");
    }

    /** Takes the mark from the start of its subfield, and closes the one before with the right one. */
    private static Fix moveBack(Joint joint, char mark) {
        Value previous = joint.previous().asTyped();
        String head = previous.text().stripTrailing();
        String written = SPACED.indexOf(mark) >= 0 ? " " + mark : String.valueOf(mark);
        String closed = head.endsWith(written) ? head : head + written;
        String rest = joint.holder().text().substring(joint.at() + 1).stripLeading();
        return Fix.of("move", record -> previous.write(joint.holder().write(record, rest), closed), "«" + mark + "»");
    }

    /** No field starts with the display constant that its tag and indicators stand for. */
    public static Check constant(Settings settings) {
        Constants constants = new Constants(settings.practice().module());
        BiFunction<DataField, String, String> without = (field, text) -> {
            String rest = text;
            for (var typed = constants.typedIn(field, rest);
                    typed.isPresent();
                    typed = constants.typedIn(field, rest)) {
                rest = rest.substring(typed.get().length()).replaceFirst("^[ :]+", "");
            }
            return rest;
        };
        Set<String> tags = settings.practice().named("constants").keySet().stream()
                .flatMap(selector -> Arrays.stream(selector.split(" ", 2)[0].split(",")))
                .collect(Collectors.toSet());
        boolean wild = tags.stream().anyMatch(tag -> tag.contains("X"));
        return (sheet, faults) -> {
            for (Row row : sheet.rows()) {
                Value first = wild || tags.contains(row.tag()) ? firstText(row) : null;
                if (first != null && row.field() instanceof DataField field) {
                    String rest = without.apply(field, first.text());
                    String typed = first.text().substring(0, first.text().length() - rest.length());
                    if (!typed.isEmpty()) {
                        faults.add(Fault.at(first.place(), "constant", typed.strip())
                                .fixedBy(rest.isEmpty() ? Fix.remove(first) : Fix.put(first, rest)));
                    }
                }
            }
        };
    }

    private static @Nullable Value firstText(Row row) {
        for (Value value : row.values()) {
            if (!Character.isDigit(value.code())) {
                return value.asTyped();
            }
        }
        return null;
    }
}
