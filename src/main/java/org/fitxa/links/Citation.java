package org.fitxa.links;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Titles;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/**
 * How a link names a record. Each part is empty where the link leaves it out.
 *
 * @param heading the whole 100, 110 or 111
 */
public record Citation(String heading, String title, String issn) {
    private static final Pattern TRAILING = Pattern.compile("[\\s:;/=,\\[]{1,20}$");
    /** A stop after a short word may be an abbreviation's. */
    private static final Pattern CLOSING_STOP = Pattern.compile("(?<=[\\p{L}\\d]{5}|[)\\d])\\.$");

    static Citation of(MarcRecord record, LinkRules rules, Isbd isbd) {
        DataField field = rules.words("titles").stream()
                .flatMap(tag -> record.dataFields(tag).stream())
                .filter(each -> !title(record, each, isbd).isEmpty())
                .findFirst()
                .orElse(null);
        if (field == null) {
            return new Citation("", Titles.of(record, isbd), "");
        }
        // A key title or a uniform title tells the serial apart by itself.
        String heading = field.tag().equals("245") ? heading(record, isbd) : "";
        return new Citation(
                heading,
                title(record, field, isbd),
                rules.words("issn-with").contains(field.tag()) ? issn(record) : "");
    }

    static String heading(MarcRecord record, Isbd isbd) {
        return Stream.of("100", "110", "111")
                .flatMap(tag -> record.dataFields(tag).stream())
                .findFirst()
                .map(field -> bare(isbd.text(record, only(field, field.tag().equals("111") ? "acdenq" : "abcdnq"))))
                .orElse("");
    }

    static String issn(MarcRecord record) {
        return Identifier.of(record).stream()
                .filter(each -> each.scheme() == Identifier.Scheme.ISSN)
                .map(each -> each.value().substring(0, 4) + "-" + each.value().substring(4))
                .findFirst()
                .orElse("");
    }

    /** Without parallel title, other title information or initial article. */
    static String title(MarcRecord record, DataField field, Isbd isbd) {
        String whole = whole(record, field, isbd);
        int skipped = Character.digit(field.indicator(field.tag().equals("130") ? 1 : 2), 10);
        boolean article = skipped > 0
                && skipped < whole.length()
                && " '’-".indexOf(whole.charAt(skipped - 1)) >= 0
                && Character.isLetter(whole.charAt(0));
        String rest = article ? whole.substring(skipped).strip() : whole;
        return article ? rest.substring(0, 1).toUpperCase(Locale.ROOT) + rest.substring(1) : rest;
    }

    static String whole(MarcRecord record, DataField field, Isbd isbd) {
        String codes = switch (field.tag()) {
            case "222" -> "ab";
            case "245" -> "aknp";
            default -> "adfklnps";
        };
        DataField kept = only(field, codes);
        return bare(isbd.text(
                record,
                kept.withSubfields(kept.subfields().stream()
                        .map(each ->
                                each.withValue(TRAILING.matcher(each.value().split(" = ", 2)[0])
                                        .replaceFirst("")))
                        .toList())));
    }

    static String bare(String text) {
        return CLOSING_STOP
                .matcher(TRAILING.matcher(text.strip()).replaceFirst(""))
                .replaceFirst("");
    }

    private static DataField only(DataField field, String codes) {
        return LinkFields.without(field, subfield -> codes.indexOf(subfield.code()) < 0);
    }
}
