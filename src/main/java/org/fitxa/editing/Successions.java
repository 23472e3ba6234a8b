package org.fitxa.editing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.links.Answer;
import org.fitxa.links.Head;
import org.fitxa.links.LinkRules;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** Mergers and splits: the old records close, the new ones open, and each names the others in links and in a 580. */
record Successions(Bench bench, Guided guided) {
    /** A serial that takes part, which may have no record. */
    private record Party(@Nullable StoredRecord record, String title) {}

    void merge(List<StoredRecord> serials) {
        StoredRecord first = serials.get(0);
        LinkRules rules = bench.linking().rules(first.marc());
        List<Party> parties = Stream.concat(
                        serials.stream().map(this::party),
                        guided.partners().stream()
                                .filter(partner -> partner.id() == 0)
                                .map(partner -> new Party(null, partner.title().strip())))
                .toList();
        MarcRecord start = linked(successor(first, guided.titles().get(0)), rules.mergerPart(), parties);
        Party result = party(bench.create(bench.noted(start, "580", "union", names(start, "union-and", parties))));
        Map<StoredRecord, MarcRecord> closed = new LinkedHashMap<>();
        for (int i = 0; i < serials.size(); i++) {
            List<Party> others = new ArrayList<>(parties);
            others.remove(i);
            MarcRecord marc = serials.get(i).marc();
            marc = i == 0 ? guided.closing().of(marc) : new Closing(guided.lastYear(), "").ifOpen(marc);
            marc = linked(linked(marc, rules.mergerPartner(), others), rules.mergerResult(), List.of(result));
            closed.put(
                    serials.get(i),
                    bench.noted(marc, "580", "merged", names(marc, "merged-and", others), result.title()));
        }
        bench.update(closed);
    }

    void split(StoredRecord serial) {
        Head head = bench.linking().rules(serial.marc()).splitPart();
        Answer back = new Answer(bench.linking(), serial, head.field(List.of()));
        List<Party> parts = guided.titles().stream()
                .map(title -> party(bench.create(back.addedTo(successor(serial, title)))))
                .toList();
        MarcRecord marc = linked(guided.closing().of(serial.marc()), head, parts);
        bench.update(Map.of(serial, bench.noted(marc, "580", "split", names(marc, "split-and", parts))));
    }

    private MarcRecord successor(StoredRecord old, String title) {
        return new TitleChange(title, guided.year(), guided.lastYear(), "").retitled(old.marc(), bench.starts());
    }

    private Party party(StoredRecord record) {
        return new Party(record, bench.linking().citation(record.marc()).title());
    }

    private MarcRecord linked(MarcRecord record, Head head, List<Party> parties) {
        MarcRecord marc = record;
        for (Party party : parties) {
            StoredRecord target = party.record();
            marc = marc.plus(
                    target == null
                            ? head.field(List.of(new Subfield('t', party.title())))
                            : bench.linking().link(record, head, target));
        }
        return marc;
    }

    private String names(MarcRecord record, String joiner, List<Party> parties) {
        return parties.stream().map(Party::title).collect(Collectors.joining(bench.phrase(record, joiner)));
    }
}
