package org.fitxa.web;

import io.quarkus.qute.TemplateExtension;
import jakarta.ws.rs.NotFoundException;
import org.fitxa.authority.Authority;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;
import org.fitxa.search.Lists;

/** The parts that the routes of pages and of the API have in common. */
public final class Routes {
    public static final String KIND = "{kind:bibs|authorities|holdings}";

    private Routes() {}

    public static Kind kind(String id) {
        return Kind.ofId(id).orElseThrow(NotFoundException::new);
    }

    public static String editor(StoredRecord record) {
        return "/staff/" + record.kind().id() + "/" + record.titn();
    }

    /** A title's permanent address. */
    public static String title(StoredRecord record) {
        return "/records/" + record.titn();
    }

    public static String authority(Authority authority) {
        return "/authorities/" + authority.titn();
    }

    /** Where a line of an alphabetical list leads. */
    @TemplateExtension
    public static String listed(Lists.Line line) {
        return line.authority() == null
                ? SearchForm.filtered("/search", line.filter()).link()
                : authority(line.authority());
    }
}
