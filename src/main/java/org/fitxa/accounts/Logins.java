package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Browser logins. They are rows in the database, so they outlive a restart and work on every server. */
@ApplicationScoped
@Transactional
public class Logins {
    private static final Duration IDLE_LIMIT = Duration.ofHours(12);
    /** Use extends a login, but not with a write for every keystroke. */
    private static final Duration RENEWAL = Duration.ofMinutes(10);

    /** Answers the token for the user's cookie. */
    public String start(User user) {
        Login.delete("expiresAt < ?1", Instant.now());
        String token = Tokens.fresh();
        Login login = new Login();
        login.tokenHash = Tokens.hash(token);
        login.account = Account.findById(user.id());
        login.expiresAt = Instant.now().plus(IDLE_LIMIT);
        login.persist();
        return token;
    }

    public Optional<User> find(String token) {
        Instant now = Instant.now();
        Optional<Login> found =
                Login.<Login>findByIdOptional(Tokens.hash(token)).filter(login -> login.expiresAt.isAfter(now));
        found.filter(login -> login.expiresAt.plus(RENEWAL).isBefore(now.plus(IDLE_LIMIT)))
                .ifPresent(login -> login.expiresAt = now.plus(IDLE_LIMIT));
        return found.map(login -> login.account.user());
    }

    public void end(String token) {
        Login.deleteById(Tokens.hash(token));
    }
}
