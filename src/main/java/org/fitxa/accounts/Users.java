package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** What administrators do to users. A user is disabled and never deleted, since the history of records names them. */
@ApplicationScoped
@Transactional
public class Users {
    public User add(UserDetails details, String password, Actor by) {
        return create(details, Passwords.hash(Passwords.acceptable(password, details.login())), by);
    }

    static User create(UserDetails details, String passwordHash, Actor by) {
        Account.awaitTurn();
        Account account = new Account();
        account.login = Names.login(details.login());
        if (Account.named(account.login).isPresent()) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.loginTaken", account.login));
        }
        account.passwordHash = passwordHash;
        describe(account, details);
        account.persist();
        SecurityEvent.add(Event.USER_ADDED, by, account.login, details.rights());
        return account.user();
    }

    /** The login stays as it is. New rights hold from the user's next request. */
    public void change(long id, UserDetails details, Actor by) {
        Account.awaitTurn();
        Account account = Account.locked(id);
        UserDetails before = UserDetails.of(account.user());
        if (details.role() != account.role) {
            refuseOwn(account, by);
        }
        describe(account, details);
        keepAnAdministrator();
        UserDetails after = UserDetails.of(account.user());
        if (!after.rights().equals(before.rights())) {
            SecurityEvent.add(Event.USER_CHANGED, by, account.login, before.rights() + " → " + after.rights());
        }
        if (!after.name().equals(before.name())) {
            SecurityEvent.add(Event.USER_CHANGED, by, account.login, before.name() + " → " + after.name());
        }
    }

    /** Whoever knew the old password may have made tokens, so those end with the logins. */
    public void resetPassword(long id, String password, Actor by) {
        Account account = Account.locked(id);
        refuseOwn(account, by);
        account.passwordHash = Passwords.hash(Passwords.acceptable(password, account.login));
        account.endLogins();
        account.revokeTokens();
        SecurityEvent.add(Event.PASSWORD_RESET, by, account.login, "");
    }

    public void setDisabled(long id, boolean disabled, Actor by) {
        Account.awaitTurn();
        Account account = Account.locked(id);
        refuseOwn(account, by);
        if (account.disabled != disabled) {
            account.disabled = disabled;
            account.endLogins();
            account.revokeTokens();
            keepAnAdministrator();
            SecurityEvent.add(disabled ? Event.USER_DISABLED : Event.USER_ENABLED, by, account.login, "");
        }
    }

    private static void describe(Account account, UserDetails details) {
        account.name = Names.name(details.name());
        account.library = Library.of(details.library());
        account.role = details.role();
        account.trusted = details.trusted();
    }

    private static void refuseOwn(Account account, Actor by) {
        if (account.login.equals(by.login())) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.ownAccount"));
        }
    }

    /** Two administrators could otherwise remove each other at the same moment. */
    private static void keepAnAdministrator() {
        if (!Account.anyAdministrator()) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.lastAdministrator"));
        }
    }
}
