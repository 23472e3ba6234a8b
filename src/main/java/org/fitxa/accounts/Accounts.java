package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Users and libraries as the command line and the demo make them, and the check of a password. */
@ApplicationScoped
public class Accounts {
    private final Authenticator authenticator;
    private final Libraries libraries;
    private final Setup setup;

    Accounts(Authenticator authenticator, Libraries libraries, Setup setup) {
        this.setup = setup;
        this.authenticator = authenticator;
        this.libraries = libraries;
    }

    @Transactional
    public boolean isEmpty() {
        return Account.count() == 0;
    }

    @Transactional
    public boolean has(String login) {
        return Names.isLogin(login) && Account.named(login).isPresent();
    }

    @Transactional
    public boolean hasLibrary(String code) {
        return Names.isLibraryCode(code) && Library.findByIdOptional(code).isPresent();
    }

    public void addLibrary(String code, String name) {
        libraries.add(new LibraryDetails(code, name, List.of()), Actor.COMMAND_LINE);
    }

    /** Takes any password, as the demo needs. */
    @Transactional
    public User add(String login, String name, String password, Role role, String libraryCode) {
        return Users.create(
                new UserDetails(login, name, role, libraryCode, false), Passwords.hash(password), Actor.COMMAND_LINE);
    }

    /** A code with which to make the first administrator, unless there is one. */
    public Optional<String> offerSetup() {
        return setup.offer();
    }

    /** The user whose password this is. {@code address} is where the attempt comes from. */
    public Optional<User> authenticate(String login, String password, String address) {
        return authenticator.prove(login, password, address).map(Authenticator.Proof::user);
    }
}
