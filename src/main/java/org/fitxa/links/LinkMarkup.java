package org.fitxa.links;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** Reads absysNET's links, {@code «LK_»text«LK=query»}, into subfields: $w for a record, and $9 for a search. */
public final class LinkMarkup {
    private static final String START = "«LK";
    private static final Pattern CODE = Pattern.compile("«LK(?:_|=([^«»]*))»");
    private static final Pattern TITN = Pattern.compile("(?i)\\s*[\"“]?\\s*([0-9]{1,8})\\s*[\"”]?\\s*\\.TITN\\.?\\s*");

    private LinkMarkup() {}

    /**
     * The record with its markup turned into subfields.
     *
     * @param number turns a TITN of the system that wrote the markup into the text of $w */
    public static MarcRecord read(MarcRecord record, UnaryOperator<String> number) {
        if (record.fields().stream().noneMatch(LinkMarkup::isIn)) {
            return record;
        }
        return record.withFields(record.fields().stream()
                .map(field -> isIn(field) ? read((DataField) field, number) : field)
                .toList());
    }

    private static boolean isIn(Field field) {
        if (field instanceof DataField data) {
            for (Subfield subfield : data.subfields()) {
                if (subfield.value().contains(START)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static DataField read(DataField field, UnaryOperator<String> number) {
        List<Subfield> subfields = new ArrayList<>();
        Set<Subfield> links = new LinkedHashSet<>();
        for (Subfield subfield : field.subfields()) {
            Matcher codes = CODE.matcher(subfield.value());
            codes.results()
                    .map(code -> code.group(1))
                    .filter(query -> query != null && !query.isBlank())
                    .forEach(query -> {
                        Matcher titn = TITN.matcher(query);
                        links.add(
                                titn.matches() && LinkFields.isLink(field)
                                        ? new Subfield('w', number.apply(titn.group(1)))
                                        : LinkFields.searchFor(query));
                    });
            subfields.add(subfield.withValue(codes.replaceAll("")));
        }
        links.removeAll(subfields);
        subfields.addAll(links);
        return field.withSubfields(subfields);
    }
}
