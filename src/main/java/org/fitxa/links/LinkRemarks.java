package org.fitxa.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.checks.Remark;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** What only the catalogue can tell of a record's links. A draft's content is never given away in one. */
final class LinkRemarks {
    private final Linking linking;
    private final MarcRecord record;
    private final List<Remark> remarks = new ArrayList<>();

    private LinkRemarks(Linking linking, MarcRecord record) {
        this.linking = linking;
        this.record = record;
    }

    /** {@code stored} is the version that the record would replace. */
    static List<Remark> on(Linking linking, Sql sql, MarcRecord record, @Nullable StoredRecord stored) {
        List<DataField> fields = LinkFields.of(record);
        if (fields.isEmpty()) {
            return List.of();
        }
        LinkRemarks found = new LinkRemarks(linking, record);
        int id = stored == null ? 0 : stored.id();
        Targets targets = linking.targets(sql, stored == null ? List.of(record) : List.of(record, stored.marc()));
        List<DataField> texts = new ArrayList<>();
        for (DataField field : fields) {
            if (targets.leadsTo(field, id)) {
                found.unlink(field, Message.of("links.toItself"));
            } else if (targets.record(field).isPresent()) {
                targets.published(field).ifPresent(target -> found.compare(field, target));
            } else if (targets.id(field).isPresent()
                    || field.values("w").stream().anyMatch(linking.numbers()::isLocal)) {
                found.unlink(
                        field,
                        Message.of("links.dead", Folding.cut(field.first('w').orElse(""), 60)));
            } else if (LinkFields.search(field).isEmpty()) {
                texts.add(field);
            }
        }
        new Candidates(linking, sql).of(texts, id).forEach(found::offer);
        if (stored != null) {
            found.findUnanswered(sql, stored, targets);
        }
        return found.remarks;
    }

    private void unlink(DataField field, Text message) {
        DataField text = LinkFields.without(field, subfield -> subfield.code() == 'w');
        remarks.add(new Remark(
                Remark.Topic.DEAD_LINK,
                field,
                message,
                text.subfields().isEmpty() ? null : fix(Message.of("links.keepAsText"), field, text)));
    }

    private void offer(DataField field, StoredRecord target) {
        remarks.add(new Remark(
                Remark.Topic.UNLINKED_TARGET,
                field,
                Message.of("links.unlinked", linking.citation(target.marc()).title(), target.titn()),
                fix(Message.of("links.link"), field, linking.link(record, field, target.id(), target.marc()))));
    }

    private void compare(DataField field, StoredRecord target) {
        // A language or a subtitle may follow the title.
        String given = Folding.key(LinkFields.title(field)) + " ";
        boolean named = linking.titles(target.marc()).stream().anyMatch(title -> given.startsWith(title + " "));
        DataField right = linking.link(record, field, target.id(), target.marc());
        boolean lacksHeading = right.has('a') && !field.has('a') && !field.tag().matches("77[34]");
        if ((!named || lacksHeading || linking.namesAnotherHeading(field, target.marc())) && !right.equals(field)) {
            remarks.add(new Remark(
                    Remark.Topic.LINK_TEXT,
                    field,
                    Message.of("links.otherText", target.titn(), String.join(". ", right.values("at"))),
                    fix(Message.of("links.takeText"), field, right)));
        }
        // With an ISSN in the field, the record alone shows that the host is a serial.
        boolean hasParts = target.marc().leader().level() == 's'
                || linking.rules(target.marc()).isMultivolume(target.marc());
        if (field.tag().equals("773") && hasParts && !field.has('g') && !field.has('x')) {
            remarks.add(Remark.of(Remark.Topic.HOST_PART, field, Message.of("links.hostPart")));
        }
    }

    /** A link that is new will be answered when it is saved, so only an old one can lack its answer. */
    private void findUnanswered(Sql sql, StoredRecord stored, Targets targets) {
        Set<String> oneSided = Set.copyOf(sql.list(
                "select tag || target from link where source = ? and fault = 'one-sided'",
                row -> row.getString(1),
                stored.id()));
        for (DataField field : LinkFields.of(record)) {
            targets.id(field)
                    .filter(id -> oneSided.contains(field.tag() + id))
                    .ifPresent(id -> remarks.add(Remark.of(
                            Remark.Topic.NO_RECIPROCAL, field, Message.of("links.noReciprocal", Titn.format(id)))));
        }
    }

    private static Fix fix(Text label, DataField field, DataField replacement) {
        return new Fix(label, record -> LinkFields.replacing(record, field, replacement));
    }
}
