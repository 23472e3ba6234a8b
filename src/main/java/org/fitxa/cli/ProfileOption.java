package org.fitxa.cli;

import java.io.File;
import java.util.Optional;
import org.fitxa.profile.Profile;
import picocli.CommandLine.Option;

/** Chooses the profile: by the option, or else by {@code FITXA_PROFILE}. */
final class ProfileOption {
    @Option(names = "--profile", paramLabel = "PROFILE", description = "${bundle:help.profile}")
    String option = "";

    /** The name or the folder's absolute path, if one was given. */
    Optional<String> chosen(Terminal terminal) {
        return Optional.of(option.isEmpty() ? terminal.setting("FITXA_PROFILE") : option)
                .filter(name -> !name.isEmpty())
                .map(name -> new File(name, "profile.yaml").isFile() ? new File(name).getAbsolutePath() : name);
    }

    static String labels(Terminal terminal) {
        return terminal.setting("FITXA_LABELS");
    }

    Profile load(Terminal terminal) {
        String labels = labels(terminal);
        return Profile.load(chosen(terminal).orElse(Profile.DEFAULT), labels.isEmpty() ? null : labels);
    }
}
