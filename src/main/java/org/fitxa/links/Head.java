package org.fitxa.links;

import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Node;
import org.fitxa.text.Message;

/** The tag and indicators of a linking field, written {@code 785 00}. */
public record Head(String tag, char ind1, char ind2) {
    static Head read(Node node) {
        String text = node.text();
        if (!text.matches("7[678][0-9] [01#][0-9#]")) {
            throw node.mistake(Message.of("links.badHead", text));
        }
        return of(text);
    }

    public static Head of(String text) {
        String blanked = text.replace('#', ' ');
        return new Head(text.substring(0, 3), blanked.charAt(4), blanked.charAt(5));
    }

    /** Whether the field states this relationship, whether or not it makes a note. */
    boolean fits(DataField field) {
        return tag.equals(field.tag()) && ind2 == field.ind2();
    }

    public DataField field(List<Subfield> subfields) {
        return new DataField(tag, ind1, ind2, subfields);
    }
}
