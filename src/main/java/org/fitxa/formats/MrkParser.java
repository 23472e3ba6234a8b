package org.fitxa.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Reads the lines of one record of .mrk or absysNET text. */
final class MrkParser {
    private static final Pattern ABSYS_CODE = Pattern.compile("«([0-9A-Za-z])»");
    private static final Pattern BROKEN_START = Pattern.compile("=\\S|[0-9]{3} +\\S{0,2} ?[$«]");
    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final Map<String, Integer> LENGTHS = Map.of("006", 18, "008", 40);
    private static final Set<String> FIXED_FIELDS = Set.of("006", "007", "008");

    private final List<Text> warnings;

    MrkParser(List<Text> warnings) {
        this.warnings = warnings;
    }

    MarcRecord parse(String text) {
        String leader = null;
        List<Field> fields = new ArrayList<>();
        for (MrkLine line : lines(text)) {
            if (!line.isLeader()) {
                fields.add(field(line));
            } else if (leader == null) {
                String content = line.content().replace(NO_BREAK_SPACE, ' ');
                leader = fixed(content.strip().length() == Leader.LENGTH ? content.strip() : content);
            } else {
                throw new Failure(Message.of("formats.record.several"));
            }
        }
        if (leader == null && fields.isEmpty()) {
            throw new Failure(Message.of("formats.record.notMarc"));
        }
        return new MarcRecord(Leaders.orDefault(leader, warnings), fields);
    }

    /** One for each field: a line with no tag continues the one before it. */
    private List<MrkLine> lines(String text) {
        List<MrkLine> starts = new ArrayList<>();
        List<StringBuilder> contents = new ArrayList<>();
        for (String line : text.lines().filter(each -> !each.trim().isEmpty()).toList()) {
            Optional<MrkLine> start = MrkLine.of(line);
            MrkLine last = starts.isEmpty() ? null : starts.get(starts.size() - 1);
            if (start.isPresent()) {
                starts.add(start.get());
                contents.add(new StringBuilder(start.get().content()));
            } else if (last == null
                    || last.isLeader()
                    || Field.isControlTag(last.tag())
                    || BROKEN_START.matcher(line.strip()).lookingAt()) {
                throw new Failure(Message.of("formats.mrk.line", Excerpt.of(line)));
            } else {
                StringBuilder content = contents.get(contents.size() - 1);
                boolean spaced = content.isEmpty() || content.charAt(content.length() - 1) == ' ';
                content.append(spaced || line.strip().startsWith("$") ? "" : " ")
                        .append(line.stripLeading());
                warnings.add(Message.of("formats.mrk.continued", last.tag()));
            }
        }
        return IntStream.range(0, starts.size())
                .mapToObj(i -> new MrkLine(
                        starts.get(i).tag(),
                        contents.get(i).toString(),
                        starts.get(i).absys()))
                .toList();
    }

    private Field field(MrkLine line) {
        String tag = line.tag();
        String content = line.absys() ? withDollars(line.content()) : line.content();
        if (FieldShape.isControl(tag, content, '$')) {
            String spaced = content.replace(NO_BREAK_SPACE, ' ');
            String value = withoutSpareSpaces(tag, line.absys() ? spaced.stripLeading() : spaced);
            return new ControlField(
                    tag, FIXED_FIELDS.contains(tag) ? fixed(value) : Mnemonics.decode(value.replace('\\', ' ')));
        }
        String[] parts = content.split("\\$", -1);
        List<Subfield> subfields = new ArrayList<>();
        String indicators = indicators(line, parts[0].replace(NO_BREAK_SPACE, ' '), subfields);
        for (int i = 1; i < parts.length; i++) {
            if (parts[i].isEmpty()) {
                warnings.add(Message.of("formats.field.noCode", tag));
                continue;
            }
            int codeEnd = Mnemonics.endOfFirst(parts[i], 0);
            String value = Mnemonics.decode(parts[i].substring(codeEnd));
            // absysNET's text is a display, which sets spaces around the codes.
            subfields.add(new Subfield(
                    Codes.subfield(tag, Mnemonics.decode(parts[i].substring(0, codeEnd))),
                    line.absys() ? value.strip() : value));
        }
        return new DataField(tag, indicators.charAt(0), indicators.charAt(1), subfields);
    }

    /** Spaces that end a control field are data only if it needs their positions, or has others like them. */
    private static String withoutSpareSpaces(String tag, String content) {
        int end = content.length();
        while (end > LENGTHS.getOrDefault(tag, 0) && content.charAt(end - 1) == ' ') {
            end--;
        }
        String trimmed = content.substring(0, end);
        return LENGTHS.containsKey(tag) || trimmed.indexOf(' ') < 0 ? trimmed : content;
    }

    /** Reads what precedes the first subfield. Text after the indicators is kept as a subfield a. */
    private String indicators(MrkLine line, String start, List<Subfield> subfields) {
        String text = start.length() > 2 && start.strip().length() == 2 ? start.strip() : start;
        int end = Mnemonics.endOfFirst(text, Mnemonics.endOfFirst(text, 0));
        String indicators = fixed(text.substring(0, end));
        if (indicators.length() < 2 && !(line.absys() && indicators.isBlank())) {
            warnings.add(Message.of("formats.field.indicators", line.tag()));
        }
        String rest = text.substring(end);
        if (!rest.isBlank()) {
            warnings.add(Message.of("formats.field.uncoded", line.tag()));
            // With no indicators either, the first two letters are part of the text.
            boolean indicated = indicators.matches("[ 0-9]{2}");
            subfields.add(
                    new Subfield('a', Mnemonics.decode(indicated ? rest : text).strip()));
            return indicated ? indicators : "  ";
        }
        return Positions.padded(indicators, 2);
    }

    /** In a line whose codes are written «a», a dollar sign or a brace is only data. */
    private static String withDollars(String content) {
        Matcher code = ABSYS_CODE.matcher(content);
        int dollar = content.indexOf('$');
        if (!code.find() || (dollar >= 0 && dollar < code.start())) {
            return content;
        }
        return ABSYS_CODE.matcher(Mnemonics.encode(content)).replaceAll("\\$$1");
    }

    private static String fixed(String text) {
        return Mnemonics.decode(text.replace('\\', ' ').replace('#', ' '));
    }
}
