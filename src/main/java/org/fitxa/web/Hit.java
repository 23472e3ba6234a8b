package org.fitxa.web;

import java.util.Arrays;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titles;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.search.Traits;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** A record as a line in a list. */
public record Hit(StoredRecord record, String title, String author, String imprint, Text module, Text state) {
    public static Hit of(StoredRecord record, Practice practice) {
        MarcRecord marc = record.marc();
        boolean title = record.kind() == Kind.BIBLIOGRAPHIC;
        return new Hit(
                record,
                Titles.of(marc, practice.isbd()),
                title ? first(marc, practice, "100", "110", "111") : "",
                title ? first(marc, practice, "260", "264") : "",
                practice.profile().moduleFor(marc).label(),
                Message.of("catalogue.state." + record.state().id()));
    }

    public String material() {
        return Traits.material(record.marc());
    }

    public Text materialLabel() {
        return Traits.materialLabel(material());
    }

    public String editor() {
        return Routes.editor(record);
    }

    private static String first(MarcRecord marc, Practice practice, String... tags) {
        return Arrays.stream(tags)
                .flatMap(tag -> marc.dataFields(tag).stream())
                .findFirst()
                .map(field -> practice.isbd().text(marc, field))
                .orElse("");
    }
}
