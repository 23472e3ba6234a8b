package org.fitxa.exchange.transfer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/**
 * One change to be made in many titles. What an action does not use is empty.
 *
 * @param tag may have X for any digit
 * @param code of a subfield, or empty for the whole field
 * @param find text that a subfield must have, as it is written
 * @param text the field to add, the text of the subfield to add, or what replaces {@code find}
 */
public record BatchEdit(Action action, String tag, String code, String find, String text, String rule) {
    private static final int LONGEST = 9_000;

    public enum Action {
        REPLACE,
        ADD_FIELD,
        ADD_SUBFIELD,
        REMOVE,
        REPAIR;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public Text label() {
            return Message.of("batch.action." + id());
        }
    }

    public BatchEdit {
        tag = tag.strip().toUpperCase(Locale.ROOT).replaceFirst("^T(?=...)", "");
        find = Normalizer.normalize(find, Normalizer.Form.NFC);
        require(find.length() <= LONGEST && text.length() <= LONGEST, "batch.tooLong", LONGEST);
        if (action == Action.ADD_FIELD) {
            field(text);
        } else if (action != Action.REPAIR) {
            require(Field.isWellFormedTag(tag), "batch.badTag", tag);
            require(!ControlField.STAMPED_TAGS.contains(tag), "batch.systemTag", tag);
            require(code.matches(action == Action.ADD_SUBFIELD ? "[a-z0-9]" : "[a-z0-9]?"), "batch.badCode", code);
            require(action != Action.REPLACE || !find.isEmpty(), "batch.needsFind", "");
            require(action != Action.ADD_SUBFIELD || !text.isBlank(), "batch.needsText", "");
        }
    }

    private static void require(boolean holds, String key, Object value) {
        if (!holds) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of(key, value));
        }
    }

    /** Written as the editor shows it, or as a line of .mrk. */
    private static Field field(String line) {
        List<Field> fields;
        try {
            fields = Mrk.parse("=LDR  00000nam a2200000 c 4500\n" + line.strip().replaceFirst("^(?=[0-9]{3} )", "T"))
                    .fields();
        } catch (Failure failure) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("batch.badField", Folding.cut(line, 60)));
        }
        require(fields.size() == 1, "batch.badField", Folding.cut(line, 60));
        require(
                !ControlField.STAMPED_TAGS.contains(fields.get(0).tag()),
                "batch.systemTag",
                fields.get(0).tag());
        return fields.get(0);
    }

    /** The record with the change made, which is equal to it where there is nothing to change. */
    public MarcRecord applied(MarcRecord record, Rules rules) {
        return switch (action) {
            case REPAIR ->
                Rules.repairAll(
                        record,
                        current -> rules.check(current, Context.NONE).stream()
                                .filter(finding -> finding.rule().equals(rule))
                                .toList());
            case ADD_FIELD -> record.fields().contains(field(text)) ? record : record.plus(field(text));
            case REPLACE, ADD_SUBFIELD, REMOVE ->
                record.withFields(record.fields().stream()
                        .flatMap(field ->
                                Field.tagMatches(tag, field.tag()) && !ControlField.STAMPED_TAGS.contains(field.tag())
                                        ? changed(field).stream()
                                        : Stream.of(field))
                        .toList());
        };
    }

    private Optional<Field> changed(Field field) {
        if (field instanceof ControlField control) {
            boolean has = code.isEmpty() && control.value().contains(find);
            return has && action == Action.REMOVE
                    ? Optional.empty()
                    : Optional.of(
                            has && action == Action.REPLACE
                                    ? new ControlField(
                                            control.tag(), control.value().replace(find, text))
                                    : control);
        }
        DataField data = (DataField) field;
        boolean has =
                data.subfields().stream().anyMatch(subfield -> subfield.value().contains(find));
        List<Subfield> subfields = new ArrayList<>(data.subfields());
        if (action == Action.ADD_SUBFIELD) {
            Subfield added = new Subfield(code.charAt(0), text);
            if (has && !subfields.contains(added)) {
                subfields.add(added);
            }
        } else if (action == Action.REMOVE) {
            subfields.removeIf(subfield -> code.isEmpty() ? has : isChosen(subfield));
        } else {
            subfields = data.subfields().stream()
                    .flatMap(subfield -> isChosen(subfield)
                            ? Stream.of(subfield.withValue(subfield.value().replace(find, text)))
                                    .filter(left -> !left.holdsNothing())
                            : Stream.of(subfield))
                    .toList();
        }
        return subfields.isEmpty() && !data.subfields().isEmpty()
                ? Optional.empty()
                : Optional.of(data.withSubfields(subfields));
    }

    /** Links and sources, whose codes are digits, are touched only when they are named. */
    private boolean isChosen(Subfield subfield) {
        return (code.isEmpty() ? Character.isLetter(subfield.code()) : subfield.code() == code.charAt(0))
                && subfield.value().contains(find);
    }

    /** The change in a line. */
    public Text summary() {
        String place = tag + (code.isEmpty() ? "" : " «" + code + "»");
        return Message.of(
                "batch.summary." + action.id() + (action == Action.REMOVE && !find.isEmpty() ? ".having" : ""),
                place,
                find,
                text,
                rule);
    }
}
