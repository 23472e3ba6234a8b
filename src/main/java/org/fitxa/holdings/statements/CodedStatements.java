package org.fitxa.holdings.statements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.text.Language;

/** Joins the values of 863-865 to the captions of 853-855, which $8 names, into one statement for each pattern. */
final class CodedStatements {
    private static final Pattern LINK = Pattern.compile(" *([0-9]{1,9})(?:\\.([0-9]{1,9}))?");
    private static final char NOT_PUBLISHED = '4';

    private CodedStatements() {}

    static List<Statement> of(Statement.Unit unit, List<DataField> patterns, List<DataField> values) {
        Map<Integer, DataField> captions = new HashMap<>();
        patterns.forEach(pattern -> captions.putIfAbsent(link(pattern, 1), pattern));
        Map<Integer, List<CodedRun>> runs = new TreeMap<>();
        values.stream()
                .filter(field -> field.ind2() != NOT_PUBLISHED)
                .sorted(Comparator.comparingInt(field -> link(field, 2)))
                .forEach(field -> runs.computeIfAbsent(link(field, 1), link -> new ArrayList<>())
                        .add(new CodedRun(
                                captions.getOrDefault(link(field, 1), DataField.of("853", ' ', ' ')), field)));
        return runs.values().stream().map(each -> statement(unit, each)).toList();
    }

    private static Statement statement(Statement.Unit unit, List<CodedRun> runs) {
        return new Statement(
                unit,
                language -> text(runs, language),
                Subfields.texts(runs.stream().map(CodedRun::values).toList(), "z"),
                runs.stream().map(CodedRun::coverage).reduce(Coverage.NONE, Coverage::plus));
    }

    /** A comma is a gap, and a semicolon a break in the numbering with nothing missing. */
    private static String text(List<CodedRun> runs, Language language) {
        StringBuilder text = new StringBuilder();
        String mark = "";
        for (CodedRun run : runs) {
            String own = run.text(language);
            if (!own.isEmpty()) {
                text.append(mark).append(own);
                mark = run.values().values("w").contains("n") ? "; " : ", ";
            }
        }
        return text.toString();
    }

    /** Part 1 of $8 is the pattern's number, and part 2 the field's place in it. */
    private static int link(DataField field, int part) {
        Matcher link = LINK.matcher(field.first('8').orElse(""));
        return link.lookingAt() && link.group(part) != null ? Integer.parseInt(link.group(part)) : 0;
    }
}
