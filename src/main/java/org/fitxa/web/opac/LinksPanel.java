package org.fitxa.web.opac;

import jakarta.enterprise.context.RequestScoped;
import org.fitxa.catalogue.StoredRecord;

/** The linked records on a title's public page. */
@RequestScoped
public class LinksPanel {
    public record View() {}

    View of(StoredRecord title) {
        return new View();
    }
}
