package org.fitxa.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.links.Head;
import org.fitxa.links.Linking;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * A serial's change of title, and what it does to the records.
 *
 * @param title the new title proper, then any parallel titles after {@code =}
 * @param year the year of the first issue with the new title
 * @param lastYear the year of the last issue with the old one
 * @param lastIssue that issue's numbering, to close 362
 */
public record TitleChange(String title, String year, String lastYear, String lastIssue) {
    private static final int LONGEST = 500;

    public TitleChange {
        if (Folding.key(proper(title)).isEmpty()
                || title.length() > LONGEST
                || !(year + lastYear).matches("[0-9]{8}")
                || year.length() != 4) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("editing.title.incomplete", LONGEST));
        }
    }

    public static boolean appliesTo(CataloguingModule module) {
        return module.levels().contains("s") && module.table(Vocabulary.TABLE).isPresent();
    }

    /** The title that a record has, written as {@link #title} is. */
    public static String titleOf(MarcRecord record) {
        return record.dataFields("245").stream()
                .findFirst()
                .map(field -> {
                    String main = String.join(" ", field.values("anp"));
                    String rest = field.first('b').orElse("").strip();
                    String parallels = Pattern.compile("=([^=:;/]*)")
                            .matcher((main.endsWith("=") ? "=" : "") + rest)
                            .results()
                            .map(parallel -> " = " + parallel.group(1).strip())
                            .collect(Collectors.joining());
                    return bare(main) + parallels;
                })
                .orElse("");
    }

    /** A minor change keeps the record, which gains the new title as a variant. */
    public MarcRecord noted(MarcRecord record) {
        String old = Folding.key(proper(titleOf(record)));
        MarcRecord noted = record;
        List<String> titles = Arrays.stream(title.split("="))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
        for (int i = 0; i < titles.size(); i++) {
            String key = Folding.key(titles.get(i));
            boolean known = record.dataFields("246").stream()
                    .anyMatch(variant ->
                            Folding.key(variant.first('a').orElse("")).equals(key));
            if (!known && !key.equals(old)) {
                noted = noted.plus(DataField.of("246", '1', i == 0 ? '0' : '1', new Subfield('a', titles.get(i))));
            }
        }
        return noted;
    }

    /** A major change closes the old record, which then names the new title. Publishing the new one links it. */
    public MarcRecord closed(MarcRecord record) {
        return new Closing(lastYear, lastIssue)
                .of(record)
                .plus(DataField.of("785", '0', '0', new Subfield('t', proper(title))));
    }

    /** The start of the new record, which links to the old one. */
    public MarcRecord successor(StoredRecord old, Starts starts, Linking linking) {
        MarcRecord record = retitled(old.marc(), starts);
        return record.plus(linking.link(record, Head.of("780 00"), old));
    }

    /** The start of a record under the new title, without what was true of the old one alone. */
    MarcRecord retitled(MarcRecord old, Starts starts) {
        MarcRecord copy = Closing.opened(starts.copy(old), year);
        return copy.withFields(copy.fields().stream()
                .filter(field -> !field.tag().matches("130|210|24[067]|321|515|580|59.|7[678]."))
                .map(field -> field instanceof DataField data && data.tag().equals("245") ? retitled(data) : field)
                .toList());
    }

    private DataField retitled(DataField field) {
        List<Subfield> subfields = new ArrayList<>(List.of(new Subfield('a', proper(title))));
        field.first('h').ifPresent(medium -> subfields.add(new Subfield('h', medium)));
        subfields.add(new Subfield(
                'b', title.contains("=") ? title.substring(title.indexOf('=')).strip() : ""));
        subfields.add(new Subfield('c', field.first('c').orElse("")));
        return field.withSubfields(subfields).withIndicator(2, '0');
    }

    private static String proper(String titles) {
        return titles.split("=", -1)[0].strip();
    }

    private static String bare(String text) {
        return text.replaceFirst("[\\s:;/=]+$", "");
    }
}
