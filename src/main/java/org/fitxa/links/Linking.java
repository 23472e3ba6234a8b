package org.fitxa.links;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Writes linking fields by the profile's rules. It needs no database. */
@Singleton
public class Linking {
    /** What names the target, and so gives way when a field is linked. */
    private static final String NAMING = "astxz";

    private final Practice practice;
    private final LinkNumbers numbers;
    private final Map<String, LinkRules> rules = new HashMap<>();

    public Linking(Practice practice) {
        this.practice = practice;
        numbers = new LinkNumbers(practice.profile().agency());
        practice.profile().modules(Kind.BIBLIOGRAPHIC).forEach(module -> rules.put(module.id(), new LinkRules(module)));
    }

    public LinkRules rules(MarcRecord record) {
        LinkRules found = rules.get(practice.profile().moduleFor(record).id());
        if (found == null) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("links.onlyTitles"));
        }
        return found;
    }

    public LinkNumbers numbers() {
        return numbers;
    }

    public Targets targets(Sql sql, Collection<MarcRecord> sources) {
        return new Targets(sql, numbers, sources);
    }

    public Citation citation(MarcRecord target) {
        return Citation.of(target, rules(target), practice.isbd());
    }

    /** A field of {@code source}, naming and linked to the target. It keeps whatever else was typed in it. */
    public DataField link(MarcRecord source, DataField field, int id, MarcRecord target) {
        LinkRules own = rules(source);
        Citation citation = citation(target);
        boolean hasIssn = !citation.issn().isEmpty() && defines(source, field, 'x') && !own.omitsIssn(source, field);
        List<Subfield> subfields = new ArrayList<>(LinkFields.without(field, each -> "63i".indexOf(each.code()) < 0)
                .subfields());
        if (!citation.heading().isEmpty() && defines(source, field, 'a')) {
            subfields.add(new Subfield('a', citation.heading()));
        }
        subfields.add(new Subfield('t', citation.title() + (hasIssn ? own.text("issn-mark") : "")));
        if (hasIssn) {
            subfields.add(new Subfield('x', own.text("issn-prefix") + citation.issn()));
        }
        field.subfields().stream()
                .filter(each -> ("63iw" + NAMING).indexOf(each.code()) < 0 && !LinkFields.isSearch(each))
                .forEach(subfields::add);
        subfields.add(new Subfield('w', numbers.write(id)));
        // Another catalogue's number still holds, unless the field named some other record.
        if (names(field, target)) {
            field.subfields().stream()
                    .filter(each -> each.code() == 'w' && !numbers.isLocal(each.value()))
                    .forEach(subfields::add);
        }
        subfields.removeIf(Subfield::holdsNothing);
        return Stream.of(own.mergerPartner(), own.mergerPart(), own.splitPart())
                .filter(head -> head.fits(field))
                .findFirst()
                .map(head -> head.field(subfields))
                .orElse(field.withSubfields(subfields));
    }

    public DataField link(MarcRecord source, Head head, StoredRecord target) {
        return link(source, head.field(List.of()), target.id(), target.marc());
    }

    private boolean defines(MarcRecord source, DataField field, char code) {
        return practice.profile()
                .moduleFor(source)
                .field(field.tag())
                .map(definition -> definition.subfields().containsKey(code))
                .orElse(true);
    }

    /** Whether the field's title is one of the record's, with or without its article. */
    boolean names(DataField field, MarcRecord record) {
        return titles(record).contains(Folding.key(LinkFields.title(field)));
    }

    /** The record's key title, uniform title and title proper, folded. */
    Set<String> titles(MarcRecord record) {
        return Stream.of("222", "130", "245")
                .flatMap(tag -> record.dataFields(tag).stream())
                .flatMap(field -> Stream.of(
                        Citation.title(record, field, practice.isbd()), Citation.whole(record, field, practice.isbd())))
                .map(Folding::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Whether a field that is only text means this record: by ISSN if both have one, or else by title. */
    boolean means(DataField field, MarcRecord record) {
        Optional<Identifier> issn = issn(field);
        if (issn.isPresent() && !Citation.issn(record).isEmpty()) {
            return Identifier.of(record).contains(issn.get());
        }
        return names(field, record) && !namesAnotherHeading(field, record);
    }

    boolean namesAnotherHeading(DataField field, MarcRecord record) {
        return field.has('t')
                && field.first('a')
                        .filter(heading ->
                                !Folding.key(heading).equals(Folding.key(Citation.heading(record, practice.isbd()))))
                        .isPresent();
    }

    static Optional<Identifier> issn(DataField field) {
        return field.first('x')
                .map(issn -> issn.toUpperCase(Locale.ROOT).replaceAll("[^0-9X]", ""))
                .filter(issn -> issn.length() == 8)
                .map(issn -> new Identifier(Identifier.Scheme.ISSN, issn));
    }
}
