package org.fitxa.editing;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.SubfieldDefinition;
import org.fitxa.profile.Table;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Repair;
import org.fitxa.rules.Rules;

/** Puts the terms that a cataloguer supplies, such as D.L. or v., into the language that 040 $b has been changed to. */
public record SuppliedTerms(Rules rules, CataloguingModule module, Context context) {
    private static final int MOST_REPAIRS = 100;

    public MarcRecord translate(MarcRecord record, String from) {
        String to = record.first("040", 'b').orElse(from).strip();
        MarcRecord translated = record.withFields(record.fields().stream()
                .map(field -> field instanceof DataField data ? byTables(data, from, to) : field)
                .toList());
        Set<String> unrelated = rules.check(module, inLanguage(record, from), context).stream()
                .map(Finding::rule)
                .collect(Collectors.toSet());
        // What only the new language makes a fault is a term that no pick list has.
        for (int i = 0; i < MOST_REPAIRS; i++) {
            Optional<Repair> repair = rules.check(module, translated, context).stream()
                    .filter(finding -> !unrelated.contains(finding.rule()))
                    .flatMap(finding -> Stream.ofNullable(finding.repair()))
                    .findFirst();
            if (repair.isEmpty()) {
                break;
            }
            translated = repair.get().apply(translated);
        }
        return translated;
    }

    static MarcRecord inLanguage(MarcRecord record, String language) {
        return record.dataFields("040").stream()
                .findFirst()
                .map(source -> record.with(source.withSubfields(source.subfields().stream()
                        .map(subfield -> subfield.code() == 'b' ? subfield.withValue(language) : subfield)
                        .toList())))
                .orElse(record);
    }

    private DataField byTables(DataField field, String from, String to) {
        // Codes have no language, and subjects are given in both.
        if (field.tag().startsWith("0") || field.tag().startsWith("6")) {
            return field;
        }
        return field.withSubfields(field.subfields().stream()
                .map(subfield -> module.field(field.tag())
                        .map(definition -> definition.subfields().get(subfield.code()))
                        .map(SubfieldDefinition::table)
                        .flatMap(module::table)
                        .map(table -> subfield.withValue(translated(subfield.value(), field.tag(), table, from, to)))
                        .orElse(subfield))
                .toList());
    }

    private static String translated(String text, String tag, Table table, String from, String to) {
        Map<String, Table.Entry> entries = new TreeMap<>(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        table.entries().stream()
                .filter(entry -> entry.get(to).isPresent())
                .forEach(entry -> Stream.of(from, from + "-plural")
                        .flatMap(column -> entry.get(column).stream())
                        .forEach(term -> entries.putIfAbsent(term, entry)));
        if (entries.isEmpty()) {
            return text;
        }
        String terms = entries.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|", "(", ")"));
        // A note is a sentence, which changes whole or not at all. Elsewhere a term stands among numbers.
        String around = tag.startsWith("2") || tag.equals("300")
                ? "(?<!\\p{L})" + terms + "(?!\\p{L})"
                : "^" + terms + "(?=\\.?$)";
        return Pattern.compile(around).matcher(text).replaceAll(found -> {
            Table.Entry entry = Objects.requireNonNull(entries.get(found.group(1)));
            boolean several = text.substring(0, found.start()).matches("(?s).*(\\d\\d|[2-9]) ");
            return Matcher.quoteReplacement(entry.get(several ? to + "-plural" : to)
                    .or(() -> entry.get(to))
                    .orElseThrow());
        });
    }
}
