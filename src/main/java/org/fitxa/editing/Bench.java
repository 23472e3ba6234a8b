package org.fitxa.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Kinds;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.links.Linking;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;

/** The transaction of a guided step, and the records that it has written. */
record Bench(Sql sql, SavePath savePath, Linking linking, Starts starts, List<Integer> written) {
    Bench(Sql sql, SavePath savePath, Linking linking, Starts starts) {
        this(sql, savePath, linking, starts, new ArrayList<>());
    }

    /** The serials with these numbers, in the order given. */
    List<StoredRecord> lock(List<Integer> ids) {
        Guided.require(Set.copyOf(ids).size() == ids.size(), Message.of("editing.guided.twice"));
        List<StoredRecord> records = Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, ids);
        return ids.stream()
                .map(id -> {
                    StoredRecord record = records.stream()
                            .filter(each -> each.id() == id && !each.deleted() && each.isVisibleTo(starts.user()))
                            .findFirst()
                            .orElseThrow(() -> Kinds.notFound(Kind.BIBLIOGRAPHIC, Integer.toString(id)));
                    Guided.require(
                            "si".indexOf(record.marc().leader().level()) >= 0,
                            Message.of("editing.guided.notSerial", record.titn()));
                    return record;
                })
                .toList();
    }

    /** Stores a new draft, without the empty boxes of a worksheet, and with its codes in line with its text. */
    StoredRecord create(MarcRecord marc) {
        MarcRecord filled = marc.withFields(marc.fields().stream()
                .map(field -> field instanceof DataField data
                        ? data.withSubfields(data.subfields().stream()
                                .filter(subfield -> !subfield.holdsNothing())
                                .toList())
                        : field)
                .filter(field ->
                        !(field instanceof DataField data && data.subfields().isEmpty()))
                .toList());
        Practice practice = starts.practice();
        Follower follower = new Follower(
                practice.rules(), practice.profile().moduleFor(filled), SavePath.context(starts.user(), null));
        return save(List.of(Change.create(
                        Kind.BIBLIOGRAPHIC,
                        follower.follow(filled, Following.NOTHING).record())))
                .get(0);
    }

    /** Stores records together, so that the links between them are found to have both sides. */
    void update(Map<StoredRecord, MarcRecord> changed) {
        save(changed.entrySet().stream()
                .map(each -> Change.update(
                        Kind.BIBLIOGRAPHIC, each.getKey().id(), each.getKey().version(), each.getValue()))
                .toList());
    }

    private List<StoredRecord> save(List<Change> changes) {
        List<StoredRecord> saved = new ArrayList<>();
        for (Outcome outcome : savePath.save(sql, changes, Reason.SAVE, starts.user())) {
            if (outcome instanceof Outcome.Refused refused) {
                throw refused.refusal();
            }
            saved.add(((Outcome.Saved) outcome).record());
        }
        saved.forEach(record -> written.add(record.id()));
        return saved;
    }

    String language(MarcRecord record) {
        return starts.practice().isbd().language(record);
    }

    /** A phrase of the profile's, in the record's cataloguing language. */
    String phrase(MarcRecord record, String name, Object... values) {
        return linking.rules(record).wording().phrase(name, language(record), values);
    }

    MarcRecord noted(MarcRecord record, String tag, String name, Object... values) {
        DataField note = DataField.of(tag, ' ', ' ', new Subfield('a', phrase(record, name, values)));
        return record.fields().contains(note) ? record : record.plus(note);
    }
}
