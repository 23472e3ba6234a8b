package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** How this installation's profile keeps AUTO, its authority file. */
@Singleton
public class Auto {
    static final Leader LEADER = new Leader("00000nz  a2200000nc 4500");

    private final Practice practice;
    private final Pairing pairing;
    private final String prefix;
    private final Map<String, Controlled.Tags> tags = new HashMap<>();

    public Auto(Practice practice) {
        this.practice = practice;
        this.pairing = Pairing.of(practice.profile());
        this.prefix = "(" + practice.profile().agency() + ")";
        practice.profile().modules().forEach(module -> tags.put(module.id(), Controlled.Tags.of(module)));
    }

    public Controlled.Tags tags(MarcRecord title) {
        return Objects.requireNonNull(
                tags.get(practice.profile().moduleFor(title).id()));
    }

    public Practice practice() {
        return practice;
    }

    public Pairing pairing() {
        return pairing;
    }

    /** Makes changes to authorities take turns, since one may reach its twin and its related headings. */
    static void lock(Sql sql) {
        sql.run("select pg_advisory_xact_lock(hashtext('authorities'))");
    }

    /** The $0 that names an authority of this catalogue. */
    public Subfield link(int id) {
        return new Subfield('0', prefix + Titn.format(id));
    }

    /** The authority of this catalogue that a field names, or 0. */
    public int linked(DataField field) {
        for (Subfield subfield : field.subfields()) {
            int id = named(subfield);
            if (id != 0) {
                return id;
            }
        }
        return 0;
    }

    private int named(Subfield subfield) {
        String value = subfield.code() == '0' ? subfield.value().strip() : "";
        return value.regionMatches(true, 0, prefix, 0, prefix.length())
                ? Titn.parse(value.substring(prefix.length())).orElse(0)
                : 0;
    }

    /** The field without this catalogue's $0. Those of other files stay. */
    DataField unlinked(DataField field) {
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.removeIf(subfield -> named(subfield) != 0);
        return field.withSubfields(subfields);
    }

    DataField linkedTo(DataField field, int id) {
        if (linked(field) == id) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>(unlinked(field).subfields());
        subfields.add(link(id));
        return field.withSubfields(subfields);
    }

    /** The field with an authority's heading in place of a part of its own, and linked to it. */
    public DataField picked(Controlled field, Heading part, Authority authority) {
        return linkedTo(field.with(part, authority.heading(), false), authority.id());
    }

    /** A heading as people read it. */
    public String text(Heading heading) {
        DataField field = heading.field('1');
        String text = practice.isbd().text(new MarcRecord(LEADER, List.of(field)), field);
        return Folding.cut(text.isEmpty() ? heading.words() : text, 500);
    }

    /** The name of one of the two languages, of both, or of any other. */
    public Text languageName(String language) {
        if (!pairing.has(language)) {
            return Message.of(pairing.isBoth(language) ? "auto.language.both" : "auto.language.other");
        }
        // Java knows languages by their terminological codes, and Basque is the one here whose MARC code differs.
        String code = Language.ofMarc(language)
                .map(Language::code)
                .orElseGet(() -> Arrays.stream(Locale.getISOLanguages())
                        .filter(each ->
                                Locale.forLanguageTag(each).getISO3Language().equals(language))
                        .findFirst()
                        .orElse(language));
        return reader -> {
            String name = Locale.forLanguageTag(code).getDisplayLanguage(Locale.forLanguageTag(reader.code()));
            return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        };
    }
}
