package org.fitxa.holdings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Titn;
import org.fitxa.holdings.statements.Statement;
import org.fitxa.holdings.statements.Subfields;
import org.fitxa.isbd.Isbd;
import org.fitxa.isbd.Paragraph;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/** A holdings record as lists show it. It holds nothing private when it is read from a record's public view. */
public record Holding(
        List<Location> locations,
        List<Statement> statements,
        List<String> notes,
        List<String> provenance,
        List<String> binding,
        List<Paragraph> links,
        List<String> staffNotes) {
    private static final int LONGEST_LIBRARY = 200;

    /** One 852. {@code place} is the branch or collection, and where in it. */
    public record Location(String place, String shelfmark, List<String> notes) {}

    public static Holding of(MarcRecord record, Isbd isbd) {
        String library = library(record);
        Map<Boolean, List<DataField>> provenance =
                record.dataFields("561").stream().collect(Collectors.partitioningBy(field -> field.ind1() == '0'));
        List<String> staffNotes = new ArrayList<>();
        for (String tags : List.of("852", "856", "86X", "87X")) {
            staffNotes.addAll(Subfields.texts(record.dataFields(tags), "x"));
        }
        staffNotes.addAll(Subfields.texts(provenance.getOrDefault(true, List.of()), "a"));
        return new Holding(
                record.dataFields("852").stream()
                        .map(field -> location(field, library))
                        .filter(each -> !each.equals(new Location("", "", List.of())))
                        .toList(),
                Statement.allOf(record),
                Subfields.texts(record.dataFields("87X"), "z"),
                Subfields.texts(provenance.getOrDefault(false, List.of()), "a"),
                Subfields.texts(record.dataFields("563"), "a"),
                record.dataFields("856").isEmpty()
                        ? List.of()
                        : isbd.paragraphs(record).stream()
                                .filter(paragraph -> paragraph.role() == Paragraph.Role.ONLINE)
                                .toList(),
                staffNotes);
    }

    /** What a field of the title says, as though it were a record. */
    public static Holding of(LocalHolding local) {
        return new Holding(List.of(), local.statements(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    private static Location location(DataField field, String library) {
        return new Location(
                Subfields.texts(field, "abc").stream()
                        .filter(part -> !part.equals(library))
                        .collect(Collectors.joining(" · ")),
                String.join(" ", Subfields.texts(field, "hijklm")),
                Subfields.texts(field, "3z"));
    }

    /** The library that a record is listed under, or nothing. */
    public static String library(MarcRecord record) {
        return libraries(record).stream().findFirst().orElse("");
    }

    static List<String> libraries(MarcRecord record) {
        return Subfields.texts(record.dataFields("852"), "a").stream()
                .map(code -> Folding.cut(code, LONGEST_LIBRARY))
                .toList();
    }

    /** The title of a stored record, unless it is unattached. */
    public static Optional<Integer> title(MarcRecord record) {
        return record.control("004").flatMap(Titn::parse);
    }

    static MarcRecord under(int title, MarcRecord record) {
        return record.with(new ControlField("004", Titn.format(title)));
    }
}
