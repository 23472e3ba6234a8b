package org.fitxa.holdings;

import java.util.List;
import org.fitxa.holdings.statements.Statement;
import org.fitxa.marc.DataField;

/**
 * What one library holds, as a field of the title says it.
 *
 * @param texts its statements, without the words that lead them in
 * @param others whatever else the field has
 */
public record LocalHolding(DataField field, String library, List<String> texts, List<String> others) {
    public List<Statement> statements() {
        return texts.stream()
                .map(text -> Statement.of(Statement.Unit.BASIC, text, List.of()))
                .toList();
    }

    NewCopy asCopy() {
        return new NewCopy(library, "", "", texts, "", String.join(" ", others));
    }
}
