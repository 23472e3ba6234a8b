package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Refusal.Cause;

/** The network's libraries and the people who work in them. */
@ApplicationScoped
@Transactional
public class Accounts {
    private static final String LOGIN = "[\\p{L}\\p{N}._@-]{1,64}";
    private static final String LIBRARY_CODE = "[A-Za-z0-9:/-]{1,16}";
    /** Checked in place of a real hash, so that an unknown login takes as long as a wrong password. */
    private static final String NOBODY = "$2a$10$" + "A".repeat(21) + "e" + "A".repeat(30) + "e";

    private final Passwords passwords = new Passwords();
    private final LoginThrottle throttle = new LoginThrottle();

    public boolean isEmpty() {
        return Account.count() == 0;
    }

    public boolean has(String login) {
        return find(login).isPresent();
    }

    public boolean hasLibrary(String code) {
        return Library.findByIdOptional(code).isPresent();
    }

    public void addLibrary(String code, String name) {
        if (!code.matches(LIBRARY_CODE)) {
            throw new Refusal(Cause.MALFORMED, Message.of("accounts.badLibraryCode", code));
        }
        Library library = new Library();
        library.code = code;
        library.name = name;
        library.persist();
    }

    public User add(String login, String name, String password, Role role, String libraryCode) {
        if (!login.matches(LOGIN)) {
            throw new Refusal(Cause.MALFORMED, Message.of("accounts.badLogin", login));
        }
        if (has(login)) {
            throw new Refusal(Cause.IN_USE, Message.of("accounts.loginTaken", login));
        }
        Account account = new Account();
        account.login = folded(login);
        account.name = name;
        account.passwordHash = Passwords.hash(password);
        account.role = role;
        account.library = Library.<Library>findByIdOptional(libraryCode)
                .orElseThrow(() -> new Refusal(Cause.NOT_FOUND, Message.of("accounts.noLibrary", libraryCode)));
        account.persist();
        return account.user();
    }

    /** The user whose password this is. {@code address} is where the attempt comes from. */
    public Optional<User> authenticate(String login, String password, String address) {
        if (!folded(login).matches(LOGIN)) {
            return Optional.empty();
        }
        var attempt = new LoginThrottle.Attempt(folded(login), address);
        throttle.admit(attempt);
        Optional<Account> account = find(login);
        boolean right = passwords.matches(
                password, account.map(found -> found.passwordHash).orElse(NOBODY));
        throttle.settle(attempt, right);
        return account.filter(found -> right).map(Account::user);
    }

    private static Optional<Account> find(String login) {
        return Account.<Account>find("login", folded(login)).firstResultOptional();
    }

    private static String folded(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }
}
