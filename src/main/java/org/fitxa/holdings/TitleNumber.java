package org.fitxa.holdings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Titn;
import org.fitxa.holdings.statements.Subfields;
import org.fitxa.marc.Digits;
import org.fitxa.marc.MarcRecord;

/**
 * The number that a title had in the system that it came from. An unattached holding keeps it in 004 as
 * {@code (source)number}, or {@code ()number} when the source is unknown, so that it cannot be mistaken for a TITN.
 */
record TitleNumber(String source, String number) {
    private static final Pattern QUALIFIED = Pattern.compile("\\(([^()]*)\\)(.*)");
    private static final int LONGEST = 200;

    /** {@code source} serves a text that names none. */
    static TitleNumber read(String text, String source) {
        String line = Folding.cut(Subfields.oneLine(text), LONGEST);
        Matcher qualified = QUALIFIED.matcher(line);
        return qualified.matches()
                ? new TitleNumber(qualified.group(1), qualified.group(2).strip())
                : new TitleNumber(Subfields.oneLine(source), line);
    }

    static Optional<TitleNumber> of(MarcRecord holding) {
        return holding.control("004")
                .map(text -> read(text, holding.control("003").orElse("")))
                .filter(named -> !named.number().isEmpty());
    }

    /** The TITN that it is, if its source is this network. */
    Optional<Integer> titn(String agency) {
        return source.equalsIgnoreCase(agency) ? Titn.parse(number) : Optional.empty();
    }

    /** How the title's {@code source_number} may be written: its own file may have had no 003. */
    List<String> spellings() {
        return source.isEmpty() ? List.of(number) : List.of(toString(), number);
    }

    /** What any spelling of it has in common with any other. */
    String stem() {
        return Digits.withoutZeros(number);
    }

    @Override
    public String toString() {
        return "(" + source + ")" + number;
    }
}
