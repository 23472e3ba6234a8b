package org.fitxa.catalogue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Refusal.Cause;

/** The little that a record needs in order to be stored. Everything else is a finding, and does not stop a save. */
public final class Storable {
    public static final int MAX_FIELDS = 10_000;
    public static final int MAX_CHARACTERS = 1_000_000;

    private Storable() {}

    /** The record with its text in NFC and a whole leader, or a refusal that names the cause. */
    public static MarcRecord normalised(Kind kind, MarcRecord record) {
        requireSize(record);
        if (record.leader().value().length() > Leader.LENGTH) {
            throw unstorable("catalogue.longLeader", record.leader().value().length());
        }
        if (record.kind() != kind) {
            throw unstorable(
                    "catalogue.wrongKind", record.leader().type(), Kinds.label(record.kind()), Kinds.label(kind));
        }
        for (int i = 0; i < record.fields().size(); i++) {
            requireWellFormed(record.fields().get(i), i + 1);
        }
        if (kind == Kind.BIBLIOGRAPHIC && !hasText(Titles.statements(record), "ak")) {
            throw unstorable("catalogue.noTitle");
        }
        if (kind == Kind.AUTHORITY && !hasText(record.dataFields("1XX"), "avxyz")) {
            throw unstorable("catalogue.noHeading");
        }
        Leader leader = new Leader(Positions.padded(record.leader().value(), Leader.LENGTH)).with(9, "a");
        List<Field> fields = new ArrayList<>(record.fields());
        fields.replaceAll(Storable::composed);
        return new MarcRecord(leader, fields);
    }

    public static void requireSize(MarcRecord record) {
        long characters = record.leader().value().length();
        for (Field field : record.fields()) {
            if (field instanceof DataField data) {
                for (Subfield subfield : data.subfields()) {
                    characters += 2 + subfield.value().length();
                }
            } else if (field instanceof ControlField control) {
                characters += control.value().length();
            }
        }
        if (record.fields().size() > MAX_FIELDS || characters > MAX_CHARACTERS) {
            throw new Refusal(
                    Cause.TOO_LARGE,
                    Message.of("catalogue.tooLarge", record.fields().size(), characters, MAX_FIELDS, MAX_CHARACTERS));
        }
    }

    private static void requireWellFormed(Field field, int number) {
        if (!Field.isWellFormedTag(field.tag()) || field.tag().equals(Leader.TAG)) {
            throw unstorable("catalogue.badTag", number, field.tag());
        }
    }

    private static boolean hasText(List<DataField> fields, String codes) {
        for (DataField field : fields) {
            if (!String.join("", field.values(codes)).isBlank()) {
                return true;
            }
        }
        return false;
    }

    private static Field composed(Field field) {
        if (field instanceof DataField data) {
            if (isPlain(data)) {
                return data;
            }
            return data.withSubfields(data.subfields().stream()
                    .map(subfield -> subfield.withValue(composed(subfield.value())))
                    .toList());
        }
        return new ControlField(field.tag(), composed(((ControlField) field).value()));
    }

    /** Nothing before the combining marks is changed by NFC. */
    private static boolean isPlain(DataField field) {
        for (Subfield subfield : field.subfields()) {
            if (!Folding.isBelow(subfield.value(), '\u0300')) {
                return false;
            }
        }
        return true;
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Refusal unstorable(String key, Object... values) {
        return new Refusal(Cause.UNSTORABLE, Message.of(key, values));
    }
}
