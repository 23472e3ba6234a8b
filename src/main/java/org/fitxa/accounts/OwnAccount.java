package org.fitxa.accounts;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What users change for themselves. */
@ApplicationScoped
public class OwnAccount {
    private final Authenticator authenticator;

    OwnAccount(Authenticator authenticator) {
        this.authenticator = authenticator;
    }

    /** Ends all the user's logins, and answers the token of a new one for the browser that asked. */
    public String changePassword(Actor by, String current, String wanted) {
        Authenticator.Proof proof =
                authenticator.prove(by.login(), current, by.address()).orElseThrow(OwnAccount::wrong);
        String hash = Passwords.hash(Passwords.acceptable(wanted, by.login()));
        return QuarkusTransaction.requiringNew().call(() -> {
            Account account = Account.locked(proof.user().id());
            if (!proof.holdsFor(account)) {
                throw wrong();
            }
            account.passwordHash = hash;
            account.endLogins();
            SecurityEvent.add(Event.PASSWORD_CHANGED, by, account.login, "");
            return Logins.start(account);
        });
    }

    @Transactional
    public Optional<Language> language(User user) {
        return Account.<Account>findByIdOptional(user.id()).map(account -> account.language);
    }

    /** Nothing leaves the choice to the browser. */
    @Transactional
    public void chooseLanguage(User user, @Nullable Language language) {
        Account.locked(user.id()).language = language;
    }

    private static Refusal wrong() {
        return new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.wrongPassword"));
    }
}
