package org.fitxa.rules.checks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.fitxa.profile.Node;
import org.fitxa.rules.checks.structure.CodeChecks;
import org.fitxa.rules.checks.structure.FieldChecks;
import org.fitxa.rules.checks.structure.SubfieldChecks;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Settings;

/** Every kind of check, by the name that a rule gives under {@code check}. */
public final class Kinds {
    private static final Map<String, Kind> ALL = new TreeMap<>();

    /**
     * A kind of check.
     *
     * @param selfExplaining whether its messages say all, so that the rule's description need not follow them
     */
    public record Kind(Function<Settings, Check> compile, Rank rank, boolean selfExplaining) {}

    static {
        plain("required-fields", Rank.GENERAL, FieldChecks::required);
        plain("unrepeated-fields", Rank.GENERAL, FieldChecks::unrepeated);
        plain("known-tags", Rank.GENERAL, FieldChecks::known);
        plain("required-subfields", Rank.GENERAL, SubfieldChecks::required);
        plain("unrepeated-subfields", Rank.GENERAL, SubfieldChecks::unrepeated);
        plain("known-subfields", Rank.GENERAL, SubfieldChecks::known);
        plain("indicators", Rank.GENERAL, CodeChecks::indicators);
        plain("length", Rank.CODES, CodeChecks::length);
        plain("codes", Rank.CODES, CodeChecks::positions);
    }

    private Kinds() {}

    private static void plain(String name, Rank rank, Function<Settings, Check> compile) {
        ALL.put(name, new Kind(compile, rank, true));
    }

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    public static Kind named(Node name) {
        return Objects.requireNonNull(ALL.get(Parse.choice(name, names())));
    }
}
