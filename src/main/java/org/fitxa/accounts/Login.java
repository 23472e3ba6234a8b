package org.fitxa.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "login")
class Login extends PanacheEntityBase {
    @Id
    @Column(name = "token_hash")
    String tokenHash;

    @ManyToOne
    @JoinColumn(name = "account")
    Account account;

    @Column(name = "expires_at")
    Instant expiresAt;
}
