package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Digits;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.rules.Place;
import org.jspecify.annotations.Nullable;

/** A field of a sheet, or its leader. What several rules ask of it is worked out once. */
public final class Row {
    private final Practice practice;
    private final Leader leader;
    private final int index;
    private final Field field;
    private final String tag;
    private final Place place;
    private final Field filled;
    private final int number;
    private final @Nullable FieldDefinition definition;
    private @Nullable List<Value> values;
    private @Nullable Coding coding;
    private @Nullable List<Coding.Element> miscoded;

    Row(Practice practice, Leader leader, int index, Field field) {
        this.practice = practice;
        this.leader = leader;
        this.index = index;
        this.field = field;
        tag = field.tag();
        place = Place.of(tag, index);
        filled = field instanceof DataField data ? withoutEmptySubfields(data) : field;
        number = tag.length() == 3 ? Digits.value(tag) : -1;
        definition = practice.definition(tag, number);
    }

    private static DataField withoutEmptySubfields(DataField field) {
        List<Subfield> subfields = field.subfields();
        for (int i = 0; i < subfields.size(); i++) {
            if (subfields.get(i).holdsNothing()) {
                return field.withSubfields(subfields.stream()
                        .filter(subfield -> !subfield.holdsNothing())
                        .toList());
            }
        }
        return field;
    }

    /** The tag as a number, or -1. */
    public int number() {
        return number;
    }

    public int index() {
        return index;
    }

    public String tag() {
        return tag;
    }

    public Place place() {
        return place;
    }

    /** The field as the record has it. */
    public Field field() {
        return field;
    }

    /** The field without its empty subfields. */
    public Field filled() {
        return filled;
    }

    /** Whether it has no subfields with text, although its tag calls for some. */
    boolean isEmpty() {
        return filled instanceof DataField data ? data.subfields().isEmpty() : !Field.isControlTag(tag());
    }

    public @Nullable FieldDefinition definition() {
        return definition;
    }

    /** The subfields that are not empty, without their ISBD marks. */
    public List<Value> values() {
        if (values == null) {
            values = field instanceof DataField data ? Value.subfields(this, data) : List.of();
        }
        return values;
    }

    /** Whether it has a subfield with this code that is not empty. */
    public boolean has(char code) {
        return filled instanceof DataField data && data.has(code);
    }

    public List<Value> values(String codes) {
        List<Value> found = new ArrayList<>();
        for (Value value : values()) {
            if (codes.indexOf(value.code()) >= 0) {
                found.add(value);
            }
        }
        return found;
    }

    public @Nullable Coding coding() {
        if (coding == null && field instanceof ControlField control) {
            coding = practice.coding(control, leader);
        }
        return coding;
    }

    /** The fixed positions that hold something unlisted. */
    public List<Coding.Element> miscoded() {
        if (miscoded == null) {
            Coding own = coding();
            miscoded = own != null && field instanceof ControlField control ? own.miscoded(control.value()) : List.of();
        }
        return miscoded;
    }

    /** Whether positions can be trusted. In a field of the wrong length they may have slid, but a 007 may stop early. */
    public boolean isAligned() {
        Coding own = coding();
        return field instanceof ControlField control
                && (own == null
                        || tag().equals("007")
                        || own.length() == control.value().length());
    }
}
