package org.fitxa.accounts;

import io.quarkus.arc.Arc;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Instant;
import org.jboss.logging.Logger;

@Entity
@Table(name = "security_event")
class SecurityEvent extends PanacheEntityBase {
    private static final Logger LOG = Logger.getLogger(SecurityLog.CATEGORY);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    Instant at;

    @Enumerated(EnumType.STRING)
    Event kind;

    String actor;
    String address;
    String subject;
    String detail;

    /** Writes an entry in the transaction of what it tells of, and to the server's log once that is committed. */
    static void add(Event kind, Actor by, String subject, String detail) {
        SecurityEvent event = new SecurityEvent();
        event.at = Instant.now();
        event.kind = kind;
        event.actor = by.login();
        event.address = by.address();
        event.subject = subject;
        event.detail = Names.printable(detail);
        event.persist();
        String line = "security event=%s address=%s by=%s subject=%s detail=%s"
                .formatted(kind.id(), by.address(), by.login(), subject, event.detail);
        Arc.container()
                .select(TransactionSynchronizationRegistry.class)
                .get()
                .registerInterposedSynchronization(new Synchronization() {
                    @Override
                    public void beforeCompletion() {}

                    @Override
                    public void afterCompletion(int status) {
                        if (status == Status.STATUS_COMMITTED) {
                            LOG.info(line);
                        }
                    }
                });
    }
}
