package org.fitxa.catalogue;

import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Where a record stands in review. Every state but a draft is public. */
public enum State {
    DRAFT,
    PENDING,
    VALIDATED,
    RETURNED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Message.of("catalogue.state." + id());
    }

    public static State ofId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
