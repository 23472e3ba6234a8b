package org.fitxa.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fitxa.profile.Profile;

/** A profile and its rules, loaded once for all tests. */
record Compiled(Profile profile, Rules rules) {
    static final List<String> BUILT_IN = List.of("euskadi", "galicia", "marc21");
    private static final Map<String, Compiled> LOADED = new ConcurrentHashMap<>();

    static Compiled of(String nameOrFolder) {
        return LOADED.computeIfAbsent(nameOrFolder, name -> {
            Profile profile = Profile.load(name);
            return new Compiled(profile, new Rules(profile));
        });
    }

    /** The rules of all its modules, by id. */
    Map<String, RuleSummary> byId() {
        Map<String, RuleSummary> all = new LinkedHashMap<>();
        profile.modules().forEach(module -> rules.list(module).forEach(rule -> all.putIfAbsent(rule.id(), rule)));
        return all;
    }
}
