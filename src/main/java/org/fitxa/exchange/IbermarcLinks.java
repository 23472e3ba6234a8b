package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** IBERMARC's linking fields as MARC 21 has them. */
final class IbermarcLinks {
    private static final Pattern WORD = Pattern.compile("(?i)^\\s*ISSN:?\\s*");

    private IbermarcLinks() {}

    static DataField convert(DataField link, MarcRecord record) {
        List<Subfield> subfields = new ArrayList<>(
                Subfields.each(link, 'x', issn -> WORD.matcher(issn).replaceFirst(""))
                        .subfields());
        for (int i = 1; i < subfields.size(); i++) {
            if (subfields.get(i).code() == 'x') {
                Subfield before = subfields.get(i - 1);
                subfields.set(i - 1, before.withValue(before.value().replaceFirst(", *$", "")));
            }
        }
        DataField bare = link.withSubfields(subfields);
        boolean complex = (link.tag().equals("780") && link.ind2() == '4')
                || (link.tag().equals("785") && (link.ind2() == '6' || link.ind2() == '7'));
        // The first indicator hides the link's own note, so only where a 580 tells the story.
        return complex && !record.dataFields("580").isEmpty() ? bare.withIndicator(1, '1') : bare;
    }

    /** The title that a merger forms is coded like its partners, and is known by coming after them. */
    static MarcRecord withMerger(MarcRecord record) {
        List<DataField> later = record.dataFields("785");
        List<DataField> results =
                later.stream().filter(link -> link.ind2() == '0').toList();
        List<DataField> partners =
                later.stream().filter(link -> link.ind2() == '7').toList();
        if (partners.isEmpty() || results.size() != 1) {
            return record;
        }
        List<Field> fields = new ArrayList<>(record.fields());
        fields.remove(results.get(0));
        fields.add(
                fields.lastIndexOf(partners.get(partners.size() - 1)) + 1,
                results.get(0).withIndicator(2, '7'));
        return record.withFields(fields);
    }
}
