package org.fitxa.exchange;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.authority.Pairing;
import org.fitxa.marc.Kind;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;
import org.fitxa.profile.Table;

/**
 * What IBERMARC's codes and set phrases stand for. They are the data of the profile that catalogues in it.
 *
 * @param countries the MARC 21 code for each ISO 3166 one
 * @param marcCountries the codes that are MARC 21's already
 * @param frequencies MARC 21's 008/18 for the terms of 310 that it codes otherwise, in lower case
 * @param swapped MARC 21's 008/18 for IBERMARC's, where they differ
 * @param forms the subdivisions that name a form, in lower case
 */
record IbermarcCodes(
        Map<String, String> countries,
        Set<String> marcCountries,
        Map<String, String> frequencies,
        Map<String, String> swapped,
        Set<String> forms,
        Pairing subjects) {

    static final IbermarcCodes KNOWN = read(Profile.load("galicia"));

    private static IbermarcCodes read(Profile profile) {
        CataloguingModule module = profile.modules(Kind.BIBLIOGRAPHIC).get(0);
        Node settings = new Conversion(profile).find("ibermarc").orElseThrow();
        return new IbermarcCodes(
                column(module, "iso-countries", "code", "marc"),
                column(module, "countries", "code", "code").keySet(),
                column(module, "frequencies", "glg", "marc"),
                column(module, "frequencies", "code", "marc"),
                settings.list("forms").stream().map(form -> key(form.text())).collect(Collectors.toSet()),
                Pairing.of(profile));
    }

    private static Map<String, String> column(CataloguingModule module, String table, String from, String to) {
        Map<String, String> values = new HashMap<>();
        for (Table.Entry entry : module.table(table).orElseThrow().entries()) {
            entry.get(to).ifPresent(value -> values.put(key(entry.get(from).orElseThrow()), value));
        }
        return values;
    }

    /** A term without its case or the marks after it. */
    static String key(String term) {
        int end = term.length();
        while (end > 0 && " .,;:-".indexOf(term.charAt(end - 1)) >= 0) {
            end--;
        }
        return term.substring(0, end).strip().toLowerCase(Locale.ROOT);
    }
}
