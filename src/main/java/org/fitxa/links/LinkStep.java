package org.fitxa.links;

import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;

/** Reads absysNET's markup, keeps the table of links, and has the target of each new link answer it. */
@Singleton
@Priority(50)
class LinkStep implements SaveStep {
    private final Linking linking;

    LinkStep(Linking linking) {
        this.linking = linking;
    }

    /** An import brings both sides of its links, or says what another catalogue says, so it changes no other record. */
    private static boolean isCataloguing(Batch batch) {
        return batch.reason() != Reason.IMPORT
                && batch.reason() != Reason.UNDO
                && !batch.reason().isSystems();
    }

    @Override
    public void prepare(Batch batch) {
        for (Write write : batch.of(Kind.BIBLIOGRAPHIC)) {
            if (!write.deletes()) {
                write.amend(
                        batch.reason() == Reason.IMPORT
                                ? linking.numbers().imported(write.marc())
                                : linking.numbers().read(write.marc()));
                if (isCataloguing(batch)) {
                    LinkRemarks.on(linking, batch.sql(), write.marc(), write.previous())
                            .forEach(write::remark);
                }
            }
        }
    }

    @Override
    public List<Remark> inspect(Sql sql, MarcRecord record, int id) {
        if (record.kind() != Kind.BIBLIOGRAPHIC || LinkFields.of(record).isEmpty()) {
            return List.of();
        }
        return LinkRemarks.on(
                linking,
                sql,
                record,
                Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, List.of(id)).stream()
                        .findFirst()
                        .orElse(null));
    }

    @Override
    public void written(Batch batch) {
        List<StoredRecord> titles = batch.of(Kind.BIBLIOGRAPHIC).stream()
                .map(write -> write.saved().record())
                .toList();
        if (!titles.isEmpty()) {
            new LinkRows(linking, batch.sql()).update(titles, linked(batch));
        }
    }

    @Override
    public void follow(Batch batch) {
        // In a merge, the fields that answered the loser are moved to the winner.
        if (!isCataloguing(batch) || batch.reason() == Reason.MERGE_TITLES) {
            return;
        }
        Map<Integer, StoredRecord> before = new HashMap<>();
        batch.of(Kind.BIBLIOGRAPHIC)
                .forEach(write ->
                        Optional.ofNullable(write.previous()).ifPresent(previous -> before.put(write.id(), previous)));
        // A draft is private, so its targets hear of it only when it is published.
        List<StoredRecord> sources = linked(batch).stream()
                .filter(record -> record.isVisibleTo(null))
                .toList();
        if (sources.isEmpty()) {
            return;
        }
        Targets targets = linking.targets(
                batch.sql(),
                Stream.concat(sources.stream(), before.values().stream())
                        .map(StoredRecord::marc)
                        .toList());
        Reciprocals reciprocals = new Reciprocals(linking, batch.sql(), batch.user());
        List<Answer> answers = new ArrayList<>();
        for (StoredRecord source : sources) {
            Set<Reciprocals.Key> known = new HashSet<>(reciprocals.keys(before.get(source.id()), targets));
            LinkFields.of(source.marc()).stream()
                    .filter(field -> known.add(reciprocals.key(source.marc(), field, targets)))
                    .forEach(field -> answers.add(new Answer(linking, source, field)));
        }
        // A target too large to take another field is refused alone, and the link is then listed as one-sided.
        batch.alsoSave(reciprocals.changes(answers), Reason.LINK);
    }

    @Override
    public void titlesMerged(Batch batch, StoredRecord loser, StoredRecord winner) {
        batch.alsoSave(new MovedLinks(linking, batch.sql(), loser, winner).changes(), Reason.MERGE);
    }

    private static List<StoredRecord> linked(Batch batch) {
        return batch.of(Kind.BIBLIOGRAPHIC).stream()
                .filter(write -> !write.deletes() && LinkRows.hasNumbers(write.marc()))
                .map(write -> write.saved().record())
                .toList();
    }
}
