package org.fitxa.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

@Entity
@Table(name = "library")
class Library extends PanacheEntityBase {
    @Id
    String code;

    String name;

    @ElementCollection
    @CollectionTable(name = "branch", joinColumns = @JoinColumn(name = "library"))
    @Column(name = "name")
    Set<String> branches = new HashSet<>();

    static Library of(String code) {
        return Optional.of(code)
                .filter(Names::isLibraryCode)
                .flatMap(sound -> Library.<Library>findByIdOptional(sound))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("accounts.noLibrary", code)));
    }

    LibraryDetails details() {
        return new LibraryDetails(code, name, branches.stream().sorted().toList());
    }
}
