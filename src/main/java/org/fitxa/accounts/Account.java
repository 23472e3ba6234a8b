package org.fitxa.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
@Table(name = "account")
class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String login;
    String name;

    @Column(name = "password_hash")
    String passwordHash;

    @Enumerated(EnumType.STRING)
    Role role;

    boolean trusted;
    boolean disabled;

    @Enumerated(EnumType.STRING)
    @Nullable
    Language language;

    @Column(name = "last_login_at")
    @Nullable
    Instant lastLoginAt;

    @ManyToOne
    @JoinColumn(name = "library")
    Library library;

    static Optional<Account> named(String login) {
        return Account.<Account>find("login", Names.folded(login)).firstResultOptional();
    }

    /** Whatever starts or ends a user's logins holds this lock, so none slips past a change of password. */
    static Account locked(long id) {
        return Account.<Account>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("accounts.noUser", id)));
    }

    static boolean anyAdministrator() {
        return count("role = ?1 and disabled = false", Role.ADMINISTRATOR) > 0;
    }

    /** Administration takes turns on every server, so that what it checks still holds when it commits. */
    static void awaitTurn() {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('fitxa administration'))")
                .getSingleResult();
    }

    void endLogins() {
        Login.delete("account", this);
    }

    void revokeTokens() {
        ApiToken.delete("account", this);
    }

    User user() {
        return new User(id, login, name, role, library.code, library.name, trusted);
    }
}
