package org.fitxa.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.links.Answer;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Profile;

/** An issue of a serial that is catalogued as a book: it names the serial in 773, and the serial lists it in 774. */
record MonographicIssue(Bench bench, Guided guided) {
    private static final MarcRecord BOOK = new MarcRecord(new Leader("00000nam a2200000   4500"), List.of());

    void of(StoredRecord serial) {
        Profile profile = bench.starts().practice().profile();
        String given = bench.language(serial.marc());
        MarcRecord book = profile.moduleFor(BOOK)
                .worksheet()
                .start(
                        bench.starts().user().library(),
                        profile.languages().contains(given)
                                ? given
                                : profile.languages().get(0))
                .with(DataField.of(
                        "245", '0', '0', new Subfield('a', guided.titles().get(0))));
        for (DataField imprint : Closing.opened(serial.marc(), guided.year()).dataFields("26X")) {
            if (imprint.tag().matches("26[04]")) {
                book = book.with(imprint.withSubfields(imprint.subfields().stream()
                        .map(each -> each.code() == 'c' ? each.withValue(guided.year()) : each)
                        .toList()));
            }
        }
        Optional<ControlField> codes = serial.marc().controlField("008");
        Optional<ControlField> own = book.controlField("008");
        if (codes.isPresent() && own.isPresent()) {
            book = book.with(own.get()
                    .with(7, guided.year())
                    .with(15, codes.get().at(15, 17))
                    .with(35, codes.get().at(35, 37)));
        }
        DataField host = bench.linking()
                .link(
                        book,
                        DataField.of("773", '0', ' ', new Subfield('g', guided.number())),
                        serial.id(),
                        serial.marc());
        StoredRecord issue = bench.create(book.plus(host));
        bench.update(Map.of(serial, new Answer(bench.linking(), issue, host).addedTo(serial.marc())));
    }
}
