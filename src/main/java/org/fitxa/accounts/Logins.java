package org.fitxa.accounts;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.fitxa.text.Language;
import org.jspecify.annotations.Nullable;

/** Browser logins. They are rows in the database, so they outlive a restart and work on every server. */
@ApplicationScoped
public class Logins {
    private static final Duration IDLE_LIMIT = Duration.ofHours(12);

    /** Use extends a login, but not with a write for every keystroke. */
    static final Duration RENEWAL = Duration.ofMinutes(10);

    private final Authenticator authenticator;
    private final SecurityLog log;

    /** {@code token} is for the user's cookie, and {@code language} is the one they have chosen. */
    public record Started(String token, @Nullable Language language) {}

    Logins(Authenticator authenticator, SecurityLog log) {
        this.log = log;
        this.authenticator = authenticator;
    }

    /** Nothing if the password is wrong or the user is disabled. */
    public Optional<Started> start(String login, String password, String address) {
        Optional<Authenticator.Proof> proved = authenticator.prove(login, password, address);
        proved.ifPresent(proof -> log.prune());
        return proved.flatMap(proof -> QuarkusTransaction.requiringNew().call(() -> {
            Account account = Account.locked(proof.user().id());
            if (!proof.holdsFor(account)) {
                return Optional.<Started>empty();
            }
            SecurityEvent.add(Event.LOGIN, new Actor(account.login, address), account.login, "");
            return Optional.of(new Started(start(account), account.language));
        }));
    }

    /** Answers the token for the user's cookie. */
    @Transactional
    public String start(User user) {
        return start(Account.locked(user.id()));
    }

    static String start(Account account) {
        Instant now = Instant.now();
        Login.delete("account = ?1 and expiresAt < ?2", account, now);
        String token = Tokens.fresh();
        Login login = new Login();
        login.tokenHash = Tokens.hash(token);
        login.account = account;
        login.expiresAt = now.plus(IDLE_LIMIT);
        login.persist();
        account.lastLoginAt = now;
        return token;
    }

    @Transactional
    public Optional<User> find(String token) {
        Instant now = Instant.now();
        Optional<Login> found = Login.<Login>findByIdOptional(Tokens.hash(token))
                .filter(login -> login.expiresAt.isAfter(now) && !login.account.disabled);
        found.filter(login -> login.expiresAt.plus(RENEWAL).isBefore(now.plus(IDLE_LIMIT)))
                .ifPresent(login ->
                        Login.update("expiresAt = ?1 where tokenHash = ?2", now.plus(IDLE_LIMIT), login.tokenHash));
        return found.map(login -> login.account.user());
    }

    @Transactional
    public void end(String token) {
        Login.delete("tokenHash", Tokens.hash(token));
    }

    /** Ends a login at its user's wish. */
    @Transactional
    public void logOut(String token, String address) {
        find(token)
                .ifPresent(user -> SecurityEvent.add(Event.LOGOUT, new Actor(user.login(), address), user.login(), ""));
        end(token);
    }
}
