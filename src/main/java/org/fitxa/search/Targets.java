package org.fitxa.search;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.marc.Leader;

/** The names that a query may give to a {@link Target}: in the three languages, and absysNET's. */
final class Targets {
    private static final Pattern LEADER = Pattern.compile("(?:ldr?|ldr/)([01][0-9]|2[0-3])");
    private static final Pattern FIXED = Pattern.compile("t?(00[1-9])(?:/([0-9]{1,2})(?:-[0-9]{1,2})?)?");
    private static final Pattern FIELD = Pattern.compile("t?([0-9]{3})\\$?([a-z0-9])?");
    private static final Map<String, Target> NAMED = named();

    private Targets() {}

    private static Map<String, Target> named() {
        Map<String, Target> named = new HashMap<>();
        Map.<Target, String>ofEntries(
                        Map.entry(new Target.InWords(Scope.TITLE), "title titulo izenburua titu"),
                        Map.entry(new Target.InWords(Scope.AUTHOR), "author autor egilea auto"),
                        Map.entry(new Target.InWords(Scope.SUBJECT), "subject materia gaia mate"),
                        Map.entry(new Target.InWords(Scope.SERIES), "series coleccion bilduma cole"),
                        Map.entry(new Target.InWords(Scope.PUBLISHER), "publisher editorial argitaletxea edit"),
                        Map.entry(Target.Value.TITN, "titn"),
                        Map.entry(Target.Value.NUMBER, "isbn issn dl lg"),
                        Map.entry(Target.Value.UDC, "udc cdu shu"),
                        Map.entry(Target.Value.YEAR, "year ano urtea"),
                        Map.entry(Target.Value.LIBRARY, "library biblioteca liburutegia"),
                        Map.entry(Target.Value.LANGUAGE, "language lengua hizkuntza"),
                        Map.entry(Target.Value.MATERIAL, "material materiala"),
                        Map.entry(Target.Value.STATE, "state estado egoera"),
                        Map.entry(Target.Value.MODULE, "module modulo modulua"),
                        Map.entry(Target.Value.CATALOGUER, "cataloguer catalogador katalogatzailea"))
                .forEach((target, names) -> Stream.of(names.split(" ")).forEach(name -> named.put(name, target)));
        return named;
    }

    static Optional<Target> of(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        Matcher leader = LEADER.matcher(name);
        if (leader.matches()) {
            return Optional.of(new Target.InFixed(Leader.TAG, Integer.parseInt(leader.group(1))));
        }
        Matcher fixed = FIXED.matcher(name);
        if (fixed.matches()) {
            return Optional.of(new Target.InFixed(
                    fixed.group(1), Integer.parseInt(Objects.requireNonNullElse(fixed.group(2), "0"))));
        }
        Matcher field = FIELD.matcher(name);
        if (field.matches()) {
            return Optional.of(new Target.InField(
                    field.group(1),
                    Objects.requireNonNullElse(field.group(2), " ").charAt(0)));
        }
        return Optional.ofNullable(NAMED.get(Folding.key(name)));
    }
}
