package org.fitxa.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Node;
import org.fitxa.profile.Worksheet;

/** Builds the records of a case file from its lines, which docs/rules.md describes. */
final class CaseEdits {
    static final MarcRecord EMPTY = new MarcRecord(new Leader(""), List.of());
    private static final Pattern POSITIONS = Pattern.compile("(LDR|00\\d)/(\\d\\d) (.+)");

    private CaseEdits() {}

    static MarcRecord apply(MarcRecord start, List<String> lines) {
        MarcRecord record = start;
        Set<String> replaced = new HashSet<>();
        for (String line : lines) {
            Matcher positions = POSITIONS.matcher(line);
            if (positions.matches()) {
                record = write(record, positions.group(1), Integer.parseInt(positions.group(2)), positions.group(3));
            } else if (line.startsWith("LDR ")) {
                record = record.withLeader(new Leader(line.substring(4).replace('#', ' ')));
            } else if (line.startsWith("-")) {
                record = record.without(line.substring(1));
            } else if (line.startsWith(">")) {
                List<Field> fields = new ArrayList<>(record.fields());
                fields.add(Worksheet.field(line.substring(1), Node.parse(line, "field")));
                record = record.withFields(fields);
            } else {
                boolean added = line.startsWith("+");
                String text = line.substring(added ? 1 : 0);
                Field field = Worksheet.field(text, Node.parse(line, "field"));
                record = (replaced.add(field.tag()) && !added ? record.without(field.tag()) : record).plus(field);
            }
        }
        return record;
    }

    private static MarcRecord write(MarcRecord record, String tag, int first, String shown) {
        String codes = shown.replace('#', ' ');
        return tag.equals(Leader.TAG)
                ? record.withLeader(record.leader().with(first, codes))
                : record.with(record.controlField(tag).orElseThrow().with(first, codes));
    }
}
