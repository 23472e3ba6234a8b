package org.fitxa.search;

import java.util.Locale;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.index.Term;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Titn;

/** The fields of the index, besides one for each {@link Scope}. */
final class Schema {
    /** An index of another version is thrown away. Raise it with any change to what is indexed. */
    static final String VERSION = "2";

    static final String ID = "id";

    /** Whole values, each after a name and a colon: filters, numbers, states. */
    static final String KEY = "key";

    /** Each subfield of the stored record, by its tag and code, and where its words are. For staff alone. */
    static final String SPANS = "spans";

    /** The words of the stored record that patrons do not find, after their tag and subfield code. */
    static final String MARC = "marc";

    /** The leader and the control fields, after their tags. */
    static final String FIXED = "fixed";

    static final String YEAR = "year";
    static final String BY_TITLE = "by.title";
    static final String BY_AUTHOR = "by.author";
    static final String FACETS = FacetsConfig.DEFAULT_INDEX_FIELD_NAME;

    private Schema() {}

    static Term id(int id) {
        return new Term(ID, Titn.format(id));
    }

    static Term key(String name, String value) {
        return new Term(KEY, name + ":" + value);
    }

    static Term key(Filter filter) {
        return new Term(KEY, filter.token());
    }

    static Term key(Identifier number, boolean valid) {
        return key(valid ? "number" : "cancelled", number.value());
    }

    /** The term of a subfield in {@link #SPANS}, and the start of its terms in {@link #MARC}. */
    static String subfield(String tag, char code) {
        return tag + code + " ";
    }

    /** The field whose terms are {@link BrowseTerm}s. */
    static String list(Facet facet) {
        return "list." + facet.id();
    }

    /** A class number as it is compared. */
    static String udc(String notation) {
        return Folding.cut(notation.replaceAll("\\s", "").toLowerCase(Locale.ROOT), 100);
    }
}
