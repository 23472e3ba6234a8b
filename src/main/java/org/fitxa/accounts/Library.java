package org.fitxa.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "library")
class Library extends PanacheEntityBase {
    @Id
    String code;

    String name;
}
