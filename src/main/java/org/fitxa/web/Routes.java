package org.fitxa.web;

import jakarta.ws.rs.NotFoundException;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.Kind;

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
}
