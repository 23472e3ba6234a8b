package org.fitxa.catalogue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fitxa.isbd.Isbd;
import org.fitxa.profile.Profile;
import org.fitxa.rules.Rules;

/** The installation's profile, with the displays and rules compiled from it. */
public record Practice(Profile profile, Isbd isbd, Rules rules) {
    /** A command loads the profile before the database starts, to report a mistake at once, and the beans reuse it. */
    private static final Map<List<String>, Practice> LOADED = new ConcurrentHashMap<>();

    /** {@code labelLanguage} is empty to follow the profile. */
    public static Practice load(String nameOrFolder, String labelLanguage) {
        return LOADED.computeIfAbsent(List.of(nameOrFolder, labelLanguage), key -> {
            Profile profile = Profile.load(nameOrFolder, labelLanguage.isEmpty() ? null : labelLanguage);
            return new Practice(profile, new Isbd(profile), new Rules(profile));
        });
    }

    public SystemFields systemFields() {
        return new SystemFields(profile.agency());
    }
}
