package org.fitxa.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A field with two indicators and subfields. A blank indicator is a space. */
public record DataField(String tag, char ind1, char ind2, List<Subfield> subfields) implements Field {
    public DataField {
        subfields = List.copyOf(subfields);
    }

    public static DataField of(String tag, char ind1, char ind2, Subfield... subfields) {
        return new DataField(tag, ind1, ind2, List.of(subfields));
    }

    /** Indicator 1 or 2. */
    public char indicator(int number) {
        return number == 1 ? ind1 : ind2;
    }

    public Optional<String> first(char code) {
        for (Subfield subfield : subfields) {
            if (subfield.code() == code) {
                return Optional.of(subfield.value());
            }
        }
        return Optional.empty();
    }

    /** The tag at the start of $6: for an 880, that of the field which it gives in another script. */
    public Optional<String> linkedTag() {
        return first('6').filter(link -> link.length() >= 3).map(link -> link.substring(0, 3));
    }

    public boolean has(char code) {
        for (int i = 0; i < subfields.size(); i++) {
            if (subfields.get(i).code() == code) {
                return true;
            }
        }
        return false;
    }

    /** The values of the subfields that have any of these codes, in field order. */
    public List<String> values(String codes) {
        List<String> values = new ArrayList<>();
        for (Subfield subfield : subfields) {
            if (codes.indexOf(subfield.code()) >= 0) {
                values.add(subfield.value());
            }
        }
        return values;
    }

    public DataField withSubfields(List<Subfield> newSubfields) {
        return new DataField(tag, ind1, ind2, newSubfields);
    }

    public DataField withIndicator(int number, char value) {
        return new DataField(tag, number == 1 ? value : ind1, number == 2 ? value : ind2, subfields);
    }
}
