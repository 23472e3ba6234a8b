package org.fitxa.catalogue;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fitxa.profile.Profile;

@Singleton
class PracticeProducer {
    @Produces
    @Singleton
    Practice practice(
            @ConfigProperty(name = "fitxa.profile", defaultValue = Profile.DEFAULT) String profile,
            @ConfigProperty(name = "fitxa.labels") Optional<String> labels) {
        return Practice.load(profile, labels.orElse(""));
    }
}
