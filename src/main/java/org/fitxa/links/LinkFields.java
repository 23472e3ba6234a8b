package org.fitxa.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** The linking fields of a record, and small changes to them. */
public final class LinkFields {
    /** A link to a search keeps its query in $9, after this word. */
    private static final String SEARCH = "search:";

    private LinkFields() {}

    public static boolean isLink(Field field) {
        return field instanceof DataField
                && field.tag().length() == 3
                && field.tag().charAt(0) == '7'
                && field.tag().compareTo("760") >= 0
                && field.tag().compareTo("787") <= 0;
    }

    public static List<DataField> of(MarcRecord record) {
        List<DataField> links = new ArrayList<>();
        for (Field field : record.fields()) {
            if (field instanceof DataField data && isLink(data)) {
                links.add(data);
            }
        }
        return links;
    }

    public static Optional<String> search(DataField field) {
        return field.values("9").stream()
                .filter(value -> value.startsWith(SEARCH))
                .map(value -> value.substring(SEARCH.length()).strip())
                .filter(query -> !query.isEmpty())
                .findFirst();
    }

    static boolean isSearch(Subfield subfield) {
        return subfield.code() == '9' && subfield.value().startsWith(SEARCH);
    }

    static Subfield searchFor(String query) {
        return new Subfield('9', SEARCH + query.strip());
    }

    /** The title that a field gives, which old records have in $a. */
    public static String title(DataField field) {
        return Citation.bare(field.first('t')
                .or(() -> field.first('s'))
                .or(() -> field.first('a'))
                .orElse(""));
    }

    static DataField without(DataField field, Predicate<Subfield> unwanted) {
        return field.withSubfields(
                field.subfields().stream().filter(unwanted.negate()).toList());
    }

    static MarcRecord replacing(MarcRecord record, DataField old, DataField replacement) {
        return record.withFields(record.fields().stream()
                .map(field -> field.equals(old) ? replacement : field)
                .toList());
    }

    static MarcRecord removing(MarcRecord record, Predicate<DataField> unwanted) {
        return record.withFields(record.fields().stream()
                .filter(field -> !(isLink(field) && unwanted.test((DataField) field)))
                .toList());
    }
}
