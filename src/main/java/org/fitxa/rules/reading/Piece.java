package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/**
 * A subfield together with the marks that introduce it, which are stored at the end of the subfield before.
 *
 * @param body the subfield without the marks that introduce the next
 */
public record Piece(String introduction, char code, String body) {
    public static Piece of(char code, String text) {
        return new Piece("", code, text);
    }

    static List<Piece> split(DataField field) {
        List<Piece> pieces = new ArrayList<>();
        String pending = "";
        for (int i = 0; i < field.subfields().size(); i++) {
            Subfield subfield = field.subfields().get(i);
            if (subfield.value().isBlank() || Character.isDigit(subfield.code())) {
                pieces.add(of(subfield.code(), subfield.value()));
                continue;
            }
            int tail = Typed.of(field, i).tail();
            boolean marked = !subfield.value().substring(tail).isBlank();
            int end = marked ? tail : subfield.value().length();
            pieces.add(new Piece(pending, subfield.code(), subfield.value().substring(0, end)));
            pending = subfield.value().substring(end);
        }
        return pieces;
    }

    static List<Subfield> join(List<Piece> pieces) {
        List<Subfield> subfields = new ArrayList<>();
        int lastFilled = -1;
        for (Piece piece : pieces) {
            if (lastFilled >= 0) {
                Subfield before = subfields.get(lastFilled);
                subfields.set(lastFilled, before.withValue(before.value() + piece.introduction));
            }
            lastFilled = piece.body.isBlank() || Character.isDigit(piece.code) ? lastFilled : subfields.size();
            subfields.add(new Subfield(piece.code, piece.body));
        }
        return subfields;
    }
}
