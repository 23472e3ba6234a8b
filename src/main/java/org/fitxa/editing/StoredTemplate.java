package org.fitxa.editing;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.fitxa.formats.MarcJson;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "template")
class StoredTemplate extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String name;
    String marc;

    @Nullable
    Long account;

    @Nullable
    String library;

    RecordTemplate template() {
        return new RecordTemplate(id, name, library != null, MarcJson.fromJson(marc));
    }
}
