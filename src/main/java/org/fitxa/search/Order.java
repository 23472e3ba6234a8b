package org.fitxa.search;

import java.util.Locale;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSortField;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** How results are sorted. Titles that tie come newest first. */
public enum Order {
    RELEVANCE,
    TITLE,
    AUTHOR,
    NEWEST,
    OLDEST;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Message.of("search.order." + id());
    }

    /** Its last field is always the title's number. */
    Sort sort() {
        SortField number = new SortField(Schema.ID, SortField.Type.INT, true);
        return switch (this) {
            case RELEVANCE -> new Sort(SortField.FIELD_SCORE, number);
            case TITLE -> new Sort(text(Schema.BY_TITLE), number);
            case AUTHOR -> new Sort(text(Schema.BY_AUTHOR), text(Schema.BY_TITLE), number);
            case NEWEST, OLDEST -> {
                SortField year = new SortedNumericSortField(Schema.YEAR, SortField.Type.INT, this == NEWEST);
                year.setMissingValue(this == NEWEST ? Integer.MIN_VALUE : Integer.MAX_VALUE);
                yield new Sort(year, number);
            }
        };
    }

    private static SortField text(String field) {
        SortField text = new SortField(field, SortField.Type.STRING);
        text.setMissingValue(SortField.STRING_LAST);
        return text;
    }
}
