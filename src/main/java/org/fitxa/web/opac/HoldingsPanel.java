package org.fitxa.web.opac;

import jakarta.enterprise.context.RequestScoped;
import org.fitxa.catalogue.StoredRecord;

/** The holdings on a title's public page. */
@RequestScoped
public class HoldingsPanel {
    public record View() {}

    View of(StoredRecord title) {
        return new View();
    }
}
