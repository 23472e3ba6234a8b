package org.fitxa.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "setup_code")
class SetupCode extends PanacheEntityBase {
    @Id
    @Column(name = "code_hash")
    String codeHash;

    @Column(name = "expires_at")
    Instant expiresAt;
}
