package org.fitxa.search;

import java.util.List;
import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What results can be narrowed by. A heading's value is {@code a} and its concept's number, or {@code t} and its text. */
public enum Facet {
    MATERIAL,
    LIBRARY,
    LANGUAGE,
    AUTHOR,
    SUBJECT,
    GENRE,
    AUDIENCE,
    YEAR,
    SERIES,
    TITLE,
    /** An authority, in whichever field. */
    HEADING;

    /** Those whose values are counted. */
    public static final List<Facet> COUNTED =
            List.of(MATERIAL, LIBRARY, LANGUAGE, AUTHOR, SUBJECT, GENRE, AUDIENCE, YEAR);

    /** Those that are listed in alphabetical order. */
    public static final List<Facet> BROWSED = List.of(AUTHOR, SUBJECT, SERIES, TITLE);

    private final String id = name().toLowerCase(Locale.ROOT);

    public String id() {
        return id;
    }

    public Text label() {
        return Message.of("search.facet." + id());
    }
}
