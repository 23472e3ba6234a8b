package org.fitxa.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fitxa.database.Lexemes;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** What a record is called in lists, and the forms of it that find the record. */
public final class Titles {
    private static final int LONGEST_TITLE = 500;
    private static final int LONGEST_KEY = 200;
    private static final int MOST_WORDS = 200;

    private Titles() {}

    /** The title with its other title information; an authority's heading; a holding's location. */
    public static String of(MarcRecord record, Isbd isbd) {
        return main(record)
                .map(field -> record.kind() == Kind.BIBLIOGRAPHIC ? only(field, "abknp") : field)
                .map(field -> Folding.cut(isbd.text(record, field), LONGEST_TITLE))
                .orElse("");
    }

    /** The title proper without its initial article, folded. Records of the same title have the same key. */
    public static String key(MarcRecord record) {
        return key(filing(record));
    }

    /** The title proper as it is shown. */
    public static String proper(MarcRecord record, Isbd isbd) {
        return main(record)
                .map(field -> Folding.cut(isbd.text(record, only(field, "aknp")), LONGEST_TITLE))
                .map(text -> Folding.unclosed(text, ",;:/="))
                .orElse("");
    }

    /** The words of the title proper, without its initial article. */
    public static String filing(MarcRecord record) {
        DataField field = main(record).orElse(null);
        if (field == null) {
            return "";
        }
        boolean title = record.kind() == Kind.BIBLIOGRAPHIC;
        String text = String.join(" ", field.values(title ? "aknp" : "abcdfghjklmnopqrstvxyz"));
        int nonFiling = title ? Math.max(0, Character.digit(field.ind2(), 10)) : 0;
        // A count that ends inside a word is a slip, and would make a key that nobody can type.
        boolean sound = nonFiling > 0 && nonFiling < text.length() && !Character.isLetter(text.charAt(nonFiling - 1));
        return sound ? text.substring(nonFiling) : text;
    }

    static String key(String text) {
        return Folding.cut(Folding.key(text), LONGEST_KEY);
    }

    /** The distinct words of every title and main heading. */
    static Lexemes words(MarcRecord record) {
        boolean title = record.kind() == Kind.BIBLIOGRAPHIC;
        StringBuilder text = new StringBuilder();
        (title ? statements(record) : main(record).stream().toList()).forEach(field -> addWorded(field, text));
        for (String tag : title ? List.of("246", "222", "240", "1XX") : List.of("1XX", "4XX")) {
            record.dataFields(tag).forEach(field -> addWorded(field, text));
        }
        Set<String> words = new LinkedHashSet<>(Folding.words(text.toString()));
        return new Lexemes(words.size() > MOST_WORDS ? List.copyOf(words).subList(0, MOST_WORDS) : words);
    }

    private static void addWorded(DataField field, StringBuilder text) {
        for (String value : field.values("abcjknptvxyz")) {
            text.append(value).append(' ');
        }
    }

    /** The 245 fields, and then the 880 fields that stand for one, since a title may be in its own script alone. */
    static List<DataField> statements(MarcRecord record) {
        List<DataField> statements = record.dataFields("245");
        for (DataField field : record.dataFields("880")) {
            if (field.linkedTag().orElse("").equals("245")) {
                statements.add(new DataField("245", field.ind1(), field.ind2(), field.subfields()));
            }
        }
        return statements;
    }

    private static Optional<DataField> main(MarcRecord record) {
        List<DataField> fields = switch (record.kind()) {
            case BIBLIOGRAPHIC -> statements(record);
            case AUTHORITY -> record.dataFields("1XX");
            case HOLDINGS -> record.dataFields("852");
        };
        return fields.isEmpty() ? Optional.empty() : Optional.of(fields.get(0));
    }

    private static DataField only(DataField field, String codes) {
        List<Subfield> kept = new ArrayList<>(field.subfields());
        kept.removeIf(subfield -> codes.indexOf(subfield.code()) < 0);
        return field.withSubfields(kept);
    }
}
