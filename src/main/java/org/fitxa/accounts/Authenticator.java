package org.fitxa.accounts;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks passwords, under the throttle. It holds no connection to the database while bcrypt works. */
@Singleton
class Authenticator {
    /** Checked in place of a real hash, so that an unknown login takes as long as a wrong password. */
    private static final String NOBODY = "$2a$10$" + "A".repeat(21) + "e" + "A".repeat(30) + "e";

    private final Passwords passwords = new Passwords();

    /** Guesses that are sent all at once take turns, so each is counted before the next is tried. */
    private final List<Object> turns = Stream.generate(Object::new).limit(256).toList();

    private final LoginThrottle throttle;
    private final SecurityLog log;
    private final RefusedLogins refused;

    /** A user, and the hash that their password matched. */
    record Proof(User user, String passwordHash, boolean disabled) {
        boolean holdsFor(Account account) {
            return !account.disabled && account.passwordHash.equals(passwordHash);
        }
    }

    Authenticator(LoginThrottle throttle, SecurityLog log, RefusedLogins refused) {
        this.throttle = throttle;
        this.log = log;
        this.refused = refused;
    }

    Optional<Proof> prove(String login, String password, String address) {
        if (!Names.isLogin(login)) {
            refused.note(RefusedLogins.Cause.PASSWORD);
            return Optional.empty();
        }
        var attempt = new LoginThrottle.Attempt(Names.folded(login), address);
        synchronized (turns.get(Math.floorMod(attempt.hashCode(), turns.size()))) {
            return prove(attempt, password);
        }
    }

    private Optional<Proof> prove(LoginThrottle.Attempt attempt, String password) {
        boolean failedBefore = throttle.admit(attempt);
        Optional<Proof> claimed = QuarkusTransaction.requiringNew()
                .call(() -> Account.named(attempt.login())
                        .map(account -> new Proof(account.user(), account.passwordHash, account.disabled)));
        boolean right =
                passwords.matches(password, claimed.map(Proof::passwordHash).orElse(NOBODY));
        Optional<Proof> proved = claimed.filter(proof -> right && !proof.disabled());
        if (proved.isEmpty()) {
            refused.note(RefusedLogins.Cause.PASSWORD);
            // What was typed as an unknown login is not kept: it is often a password.
            String subject = claimed.isPresent() ? attempt.login() : "";
            Actor stranger = Actor.strangerAt(attempt.address());
            boolean paused = throttle.fail(attempt);
            log.note(right ? Event.LOGIN_DISABLED : Event.LOGIN_FAILED, stranger, subject, "");
            if (paused) {
                log.note(Event.THROTTLED, stranger, subject, "");
            }
        } else if (failedBefore) {
            throttle.forgive(attempt);
        }
        return proved;
    }
}
