package org.fitxa.links;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.links.TitleHistory.Succession;
import org.fitxa.links.TitleHistory.Title;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/** Reads the 780 and 785 fields of some records into one history, in which each succession is told once. */
final class HistoryReader {
    private static final int LONGEST_NAME = 300;

    private final Linking linking;
    private final Map<Integer, StoredRecord> records;
    private final Targets targets;
    private final Map<Integer, Title> stored = new LinkedHashMap<>();
    private final Map<String, Title> named = new LinkedHashMap<>();
    private final Map<List<Title>, Step> steps = new LinkedHashMap<>();
    private boolean full;

    HistoryReader(Linking linking, Map<Integer, StoredRecord> records, Targets targets) {
        this.linking = linking;
        this.records = records;
        this.targets = targets;
        records.forEach((id, record) -> {
            String name = Folding.cut(linking.citation(record.marc()).title(), LONGEST_NAME);
            stored.put(id, new Title(id, name, years(record.marc())));
        });
    }

    TitleHistory read(boolean cut) {
        records.values().forEach(this::read);
        List<Succession> successions = new ArrayList<>();
        steps.forEach((pair, step) -> successions.add(new Succession(pair.get(0), pair.get(1), step)));
        return new TitleHistory(
                Stream.concat(stored.values().stream(), named.values().stream()).toList(), successions, cut || full);
    }

    private void read(StoredRecord record) {
        MarcRecord marc = record.marc();
        LinkRules rules = linking.rules(marc);
        Title own = Objects.requireNonNull(stored.get(record.id()));
        for (DataField field : marc.dataFields("78X")) {
            Step.of(marc, field, rules)
                    .ifPresent(step -> title(field, record).ifPresent(other -> {
                        if (field.tag().equals("780")) {
                            add(other, own, step);
                        } else {
                            add(own, other, step);
                        }
                        if (rules.isMergerResult(marc, field)) {
                            marc.dataFields(field.tag()).stream()
                                    .filter(partner -> rules.mergerPartner().fits(partner) && !partner.equals(field))
                                    .forEach(partner ->
                                            title(partner, record).ifPresent(title -> add(title, other, Step.MERGED)));
                        }
                    }));
        }
    }

    private void add(Title earlier, Title later, Step step) {
        if (!earlier.equals(later)) {
            steps.merge(List.of(earlier, later), step, Step::stronger);
        }
    }

    private Optional<Title> title(DataField field, StoredRecord source) {
        Optional<Title> known = targets.id(field)
                .map(stored::get)
                .or(() -> records.values().stream()
                        .filter(other -> other.id() != source.id() && linking.means(field, other.marc()))
                        .findFirst()
                        .map(other -> stored.get(other.id())));
        String name = Folding.cut(LinkFields.title(field), LONGEST_NAME);
        String key = Folding.key(name);
        if (known.isPresent() || key.isEmpty()) {
            return known;
        }
        if (!named.containsKey(key) && stored.size() + named.size() >= TitleHistory.MOST_TITLES) {
            full = true;
            return Optional.empty();
        }
        return Optional.of(named.computeIfAbsent(
                key,
                unused ->
                        new Title(targets.published(field).map(StoredRecord::id).orElse(0), name, "")));
    }

    private static String years(MarcRecord record) {
        ControlField fixed = record.controlField("008").orElse(new ControlField("008", ""));
        String first = year(fixed.at(7, 10));
        String last = fixed.at(11, 14);
        if (first.isEmpty() || first.equals(last) || last.isBlank()) {
            return first;
        }
        return first + "–" + (last.equals("9999") ? "" : year(last).isEmpty() ? "?" : year(last));
    }

    private static String year(String coded) {
        return coded.matches("[0-9][0-9u]{3}") ? coded.replace('u', '?') : "";
    }
}
