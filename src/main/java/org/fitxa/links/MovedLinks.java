package org.fitxa.links;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;

/** When two records of one title are merged, the links to and from the loser become the winner's. */
record MovedLinks(Linking linking, Sql sql, StoredRecord loser, StoredRecord winner) {
    List<Change> changes() {
        Set<Integer> ids =
                new HashSet<>(sql.list("select source from link where target = ?", row -> row.getInt(1), loser.id()));
        ids.add(winner.id());
        ids.remove(loser.id());
        List<StoredRecord> records = Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, ids);
        Targets targets = linking.targets(
                sql,
                Stream.concat(records.stream(), Stream.of(loser))
                        .map(StoredRecord::marc)
                        .toList());
        MarcRecord kept = records.stream()
                .filter(record -> record.id() == winner.id())
                .findFirst()
                .orElse(winner)
                .marc();
        List<Change> changes = new ArrayList<>();
        for (StoredRecord record : records) {
            MarcRecord marc =
                    record.id() == winner.id() ? inheriting(kept, targets) : redirected(record.marc(), kept, targets);
            if (!marc.equals(record.marc())) {
                changes.add(Reciprocals.update(record, marc));
            }
        }
        return changes;
    }

    private boolean leadsToEither(DataField field, Targets targets) {
        return targets.leadsTo(field, loser.id()) || targets.leadsTo(field, winner.id());
    }

    private MarcRecord inheriting(MarcRecord kept, Targets targets) {
        MarcRecord marc = kept;
        for (DataField field : LinkFields.of(loser.marc())) {
            Optional<Integer> target = targets.id(field);
            if (target.isPresent()
                    && marc.dataFields(field.tag()).stream()
                            .noneMatch(own -> targets.id(own).equals(target))) {
                marc = marc.plus(field);
            }
        }
        return LinkFields.removing(marc, field -> leadsToEither(field, targets));
    }

    /** A record that linked to both keeps one field. */
    private MarcRecord redirected(MarcRecord record, MarcRecord kept, Targets targets) {
        Set<DataField> seen = new HashSet<>();
        List<Field> fields = new ArrayList<>();
        for (Field field : record.fields()) {
            if (LinkFields.isLink(field) && leadsToEither((DataField) field, targets)) {
                DataField moved = linking.link(record, (DataField) field, winner.id(), kept);
                if (seen.add(moved)) {
                    fields.add(moved);
                }
            } else {
                fields.add(field);
            }
        }
        return record.withFields(fields);
    }
}
