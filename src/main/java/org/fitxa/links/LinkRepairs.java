package org.fitxa.links;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Repairs a link that is listed as faulty. The version is the system's, so the review state stays. */
@Singleton
public class LinkRepairs {
    public enum Repair {
        /** Writes the other side of a one-sided link. */
        ANSWER,
        /** Removes the field of a one-sided link. */
        REMOVE,
        /** Takes the number out of a dead link, and keeps its text. */
        UNLINK
    }

    private final Database database;
    private final SavePath savePath;
    private final Linking linking;

    LinkRepairs(Database database, SavePath savePath, Linking linking) {
        this.database = database;
        this.savePath = savePath;
        this.linking = linking;
    }

    public void repair(Repair repair, int sourceId, String tag, int targetId, User user) {
        database.run(sql -> {
            Optional<StoredRecord> locked =
                    Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, List.of(sourceId, targetId)).stream()
                            .filter(record -> record.id() == sourceId)
                            .findFirst();
            LinkFaults.Sort fault = repair == Repair.UNLINK ? LinkFaults.Sort.DEAD : LinkFaults.Sort.ONE_SIDED;
            List<String> faulty = sql.list(
                    "select tag from link where source = ? and target = ? and fault = ?",
                    row -> row.getString(1),
                    sourceId,
                    targetId,
                    fault.id());
            if (locked.isEmpty() || !faulty.contains(tag)) {
                throw new Refusal(
                        Refusal.Cause.IN_USE,
                        Message.of("links.notFaulty", Titn.format(sourceId), Titn.format(targetId)));
            }
            StoredRecord source = locked.get();
            Targets targets = linking.targets(sql, List.of(source.marc()));
            List<DataField> fields = source.marc().dataFields(tag).stream()
                    .filter(field -> targets.leadsTo(field, targetId))
                    .toList();
            List<Change> changes = switch (repair) {
                case ANSWER ->
                    new Reciprocals(linking, sql, user).changes(List.of(new Answer(linking, source, fields.get(0))));
                case REMOVE ->
                    List.of(Reciprocals.update(source, LinkFields.removing(source.marc(), fields::contains)));
                case UNLINK -> List.of(Reciprocals.update(source, asText(source.marc(), fields)));
            };
            for (Outcome outcome : savePath.save(sql, changes, Reason.LINK, user)) {
                if (outcome instanceof Outcome.Refused refused) {
                    throw refused.refusal();
                }
            }
        });
    }

    private static MarcRecord asText(MarcRecord record, List<DataField> fields) {
        MarcRecord marc = record;
        for (DataField field : fields) {
            marc = LinkFields.replacing(marc, field, LinkFields.without(field, subfield -> subfield.code() == 'w'));
        }
        return LinkFields.removing(marc, field -> field.subfields().isEmpty());
    }
}
