package org.fitxa.exchange.capture;

import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What a source is searched by, with the usual CQL index and Bib-1 use attribute. */
public enum Index {
    ISBN("bath.isbn", "7"),
    ISSN("bath.issn", "8"),
    TITLE("dc.title", "4"),
    AUTHOR("dc.creator", "1003");

    private final String cql;
    private final String use;

    Index(String cql, String use) {
        this.cql = cql;
        this.use = use;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Message.of("sources.index." + id());
    }

    String usual(Protocol protocol) {
        return protocol.isSru() ? cql : use;
    }

    /** For a form, which serves both protocols. */
    public String usual() {
        return cql + " · " + use;
    }
}
