package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** The one-time way to make the first administrator: a code that only the reader of the server's output knows. */
@ApplicationScoped
@Transactional
public class Setup {
    public static final Duration VALIDITY = Duration.ofHours(24);

    private final Libraries libraries;
    private final Users users;

    Setup(Libraries libraries, Users users) {
        this.libraries = libraries;
        this.users = users;
    }

    public boolean isNeeded() {
        return !Account.anyAdministrator();
    }

    /** A new code, while there is no administrator. Those of other servers stay good. */
    Optional<String> offer() {
        if (!isNeeded()) {
            return Optional.empty();
        }
        String secret = Tokens.fresh();
        SetupCode code = new SetupCode();
        code.codeHash = Tokens.hash(secret);
        code.expiresAt = Instant.now().plus(VALIDITY);
        code.persist();
        return Optional.of(secret);
    }

    /** Refuses a code that cannot be used. */
    public void check(String secret) {
        if (!isNeeded()) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, Message.of("accounts.setupDone"));
        }
        if (SetupCode.count("codeHash = ?1 and expiresAt > ?2", Tokens.hash(secret), Instant.now()) == 0) {
            throw new Refusal(Refusal.Cause.NO_RIGHT, Message.of("accounts.setupCode", VALIDITY.toHours()));
        }
    }

    /** Makes the administrator, and their library unless it exists. Every code is then spent. */
    public User complete(
            String secret, String login, String name, String password, LibraryDetails library, String address) {
        Account.awaitTurn();
        check(secret);
        Actor by = Actor.strangerAt(address);
        String code = Library.<Library>find("upper(code)", Libraries.key(Names.libraryCode(library.code())))
                .firstResultOptional()
                .map(known -> known.code)
                .orElseGet(() -> libraries.add(library, by));
        User user = users.add(new UserDetails(login, name, Role.ADMINISTRATOR, code, false), password, by);
        SetupCode.deleteAll();
        SecurityEvent.add(Event.SETUP, by, user.login(), "");
        return user;
    }
}
