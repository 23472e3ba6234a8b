package org.fitxa.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Slows password guessing. It counts by login and address, so that a stranger cannot lock a cataloguer out. */
final class LoginThrottle {
    private static final int ATTEMPTS = 10;
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Cache<Attempt, Integer> failures =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterWrite(PAUSE).build();

    record Attempt(String login, String address) {}

    void admit(Attempt attempt) {
        Integer count = failures.getIfPresent(attempt);
        if (count != null && count >= ATTEMPTS) {
            throw new Refusal(Refusal.Cause.TOO_OFTEN, Message.of("accounts.throttled", ATTEMPTS, PAUSE.toSeconds()));
        }
    }

    void settle(Attempt attempt, boolean succeeded) {
        if (succeeded) {
            failures.invalidate(attempt);
        } else {
            failures.asMap().merge(attempt, 1, Integer::sum);
        }
    }
}
