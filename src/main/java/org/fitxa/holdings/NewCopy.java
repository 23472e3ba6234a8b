package org.fitxa.holdings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.holdings.statements.StatementReader;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Profile;

/** What the short form says of a copy. Anything but the library may be empty. */
public record NewCopy(
        String library, String branch, String shelfmark, List<String> statements, String note, String staffNote) {
    /** The profile's holdings worksheet, filled in. */
    Change of(StoredRecord title, Profile profile, String barcode) {
        MarcRecord blank = profile.modules(Kind.HOLDINGS)
                .get(0)
                .worksheet()
                .start(library, profile.languages().get(0));
        List<Field> fields = new ArrayList<>(blank.fields());
        fields.removeIf(field ->
                field instanceof DataField data && data.subfields().stream().allMatch(Subfield::holdsNothing));
        // Leader/06 is the sort of holdings, and 17 their level of detail.
        Leader leader = blank.leader()
                .with(6, isSerial(title.marc()) ? "y" : statements.isEmpty() ? "x" : "v")
                .with(17, statements.isEmpty() ? "1" : "3");
        MarcRecord holding = new MarcRecord(leader, fields).with(location(blank, barcode));
        for (String statement : statements) {
            char notation = StatementReader.read(statement).isUnread() ? '0' : '1';
            holding = holding.plus(DataField.of("866", ' ', notation, new Subfield('a', statement)));
        }
        return Change.create(Kind.HOLDINGS, Holding.under(title.id(), holding));
    }

    public static boolean isSerial(MarcRecord title) {
        return "is".indexOf(title.leader().level()) >= 0;
    }

    private DataField location(MarcRecord blank, String barcode) {
        return blank.dataFields("852").stream()
                .findFirst()
                .orElse(DataField.of("852", ' ', ' '))
                .withSubfields(Stream.of(
                                new Subfield('a', library),
                                new Subfield('b', branch),
                                new Subfield('j', shelfmark),
                                new Subfield('p', barcode),
                                new Subfield('x', staffNote),
                                new Subfield('z', note))
                        .filter(subfield -> !subfield.holdsNothing())
                        .toList());
    }
}
