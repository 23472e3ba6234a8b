package org.fitxa.holdings.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What a library holds of a serial or a set, for a reader, with the public notes on it and the years that it names. */
public record Statement(Unit unit, Text text, List<String> notes, Coverage coverage) {
    /** What a statement is about, and the tags of its captions, its coded form and its text. */
    public enum Unit {
        BASIC("853", "863", "866"),
        SUPPLEMENTS("854", "864", "867"),
        INDEXES("855", "865", "868");

        private final String captions;
        private final String coded;
        private final String textual;

        Unit(String captions, String coded, String textual) {
            this.captions = captions;
            this.coded = coded;
            this.textual = textual;
        }

        public Text label() {
            return Message.of("holdings.unit." + name().toLowerCase(Locale.ROOT));
        }
    }

    public static Statement of(Unit unit, String text, List<String> notes) {
        return new Statement(unit, language -> text, notes, StatementReader.read(text));
    }

    public static List<Statement> allOf(MarcRecord holding) {
        List<Statement> statements = new ArrayList<>();
        for (Unit unit : Unit.values()) {
            statements.addAll(
                    CodedStatements.of(unit, holding.dataFields(unit.captions), holding.dataFields(unit.coded)));
            for (DataField field : holding.dataFields(unit.textual)) {
                String text = String.join(", ", Subfields.texts(field, "a"));
                List<String> notes = Subfields.texts(field, "z");
                if (!text.isEmpty() || !notes.isEmpty()) {
                    statements.add(of(unit, text, notes));
                }
            }
        }
        return statements;
    }

    /** The years of the title itself: an index of a year is not that year. */
    public static Coverage coverage(List<Statement> statements) {
        return statements.stream()
                .filter(statement -> statement.unit() == Unit.BASIC)
                .map(Statement::coverage)
                .reduce(Coverage.NONE, Coverage::plus);
    }
}
