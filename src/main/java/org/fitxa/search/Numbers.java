package org.fitxa.search;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Identifiers;
import org.fitxa.catalogue.Redirects;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.holdings.Barcodes;
import org.fitxa.marc.Kind;

/**
 * The titles that a text is a number of. PostgreSQL says, so that they are found while the index is being built.
 *
 * @param standard those with this ISBN, ISSN, legal deposit number or barcode, or with this TITN written in full
 * @param own the one with this TITN, where the digits could as well be a year or a title
 */
record Numbers(List<Integer> standard, List<Integer> own) {
    private static final int LONGEST = 40;
    private static final Pattern WORD = Pattern.compile("(?i)(?<!\\p{L})(?!isbn|issn)\\p{L}{3,}\\s|\\s\\p{L}{3}");

    static Numbers of(Sql sql, String text) {
        if (text.length() > LONGEST
                || text.chars().noneMatch(Character::isDigit)
                || WORD.matcher(text).find()) {
            return new Numbers(List.of(), List.of());
        }
        Set<Integer> standard = new TreeSet<>();
        Identifiers.find(sql, Identifier.readings(text)).values().forEach(standard::addAll);
        standard.addAll(Barcodes.titles(sql, text));
        List<Integer> own =
                Titn.parse(text)
                        .map(id -> Redirects.of(sql, Kind.BIBLIOGRAPHIC, List.of(id))
                                .getOrDefault(id, id))
                        .stream()
                        .toList();
        if (standard.isEmpty() && text.startsWith("0")) {
            standard.addAll(own);
        }
        return new Numbers(List.copyOf(standard), own);
    }
}
