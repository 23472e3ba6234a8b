package org.fitxa.authority;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Keeps pairs reciprocal: each half has a 7XX with the other's present heading and number, or neither has. */
final class PairKeeper {
    private PairKeeper() {}

    /** Settles the 7XX of each record. A person's faulty pair is refused; an imported one stays as text, with a note. */
    static void prepare(Batch batch, List<Write> writes, Auto auto) {
        Map<Write, Partners.Arriving> arriving = new LinkedHashMap<>();
        writes.forEach(write -> arriving.put(write, new Partners.Arriving(write.id(), write.marc(), number(write))));
        Partners partners = new Partners(batch, auto, List.copyOf(arriving.values()));
        arriving.forEach((write, record) -> {
            Optional<TwinField> pointer = TwinField.of(write.marc(), auto);
            // The system follows the pairs that people and files make, and makes none of its own.
            if (batch.reason().isSystems()
                    && pointer.filter(field -> field.linked() != 0).isEmpty()) {
                return;
            }
            Partners.Choice choice = pointer.map(field -> partners.named(record, field))
                    .or(() -> partners.presentTwin(record)
                            .filter(twin -> batch.reason() == Reason.IMPORT)
                            .map(twin -> partners.judged(record, twin)))
                    .orElseGet(() -> partners.awaiting(record));
            Authority partner = choice.partner();
            Text fault = choice.fault();
            if (partner != null) {
                write.amend(TwinField.pointing(write.marc(), partner, auto));
            } else if (fault != null && batch.reason().isEdit()) {
                write.refuse(Refusal.Cause.UNSTORABLE, fault);
            } else {
                Optional.ofNullable(fault).ifPresent(write::note);
                pointer.filter(field -> partners.exists(field.linked()))
                        .ifPresent(field -> write.amend(field.replacedBy(auto.unlinked(field.field()))));
            }
        });
    }

    private static @Nullable String number(Write write) {
        StoredRecord previous = write.previous();
        return (previous == null
                        ? SystemFields.sourceNumber(write.marc())
                        : Optional.ofNullable(previous.sourceNumber()))
                .flatMap(TwinField::bare)
                .orElse(null);
    }

    /** Each stage reads the table afresh, since the saves of the one before have changed it. */
    static void follow(Batch batch, List<Write> writes, Auto auto) {
        List<Integer> ids = writes.stream().map(Write::id).toList();
        answer(batch, ids, auto);
        release(batch, writes, auto);
        if (writes.size() > 1 && batch.reason() == Reason.IMPORT) {
            pairWithinBatch(batch, ids, auto);
        }
    }

    private static void answer(Batch batch, List<Integer> ids, Auto auto) {
        Map<Integer, Authority> known = Authority.withTwins(batch.sql(), ids);
        Map<Integer, Authority> naming = new HashMap<>();
        ids.stream()
                .flatMap(id -> Stream.ofNullable(known.get(id)))
                .filter(own -> own.twin() != 0)
                .forEach(own -> naming.put(own.twin(), own));
        rewrite(
                batch,
                naming.keySet(),
                other -> TwinField.pointing(other.marc(), Objects.requireNonNull(naming.get(other.id())), auto));
    }

    private static void release(Batch batch, List<Write> writes, Auto auto) {
        Integer[] former = writes.stream()
                .flatMap(write -> Stream.ofNullable(write.previous()))
                .flatMap(previous -> TwinField.of(previous.marc(), auto).stream())
                .map(TwinField::linked)
                .toArray(Integer[]::new);
        if (former.length > 0) {
            rewrite(
                    batch,
                    batch.sql()
                            .list(
                                    "select id from authority a where id = any(?) and twin is not null"
                                            + " and not exists (select from authority b where b.id = a.twin and b.twin = a.id)",
                                    row -> row.getInt(1),
                                    (Object) former),
                    other -> TwinField.without(other.marc(), auto));
        }
    }

    /** Halves that arrived together had no numbers to name each other by. */
    private static void pairWithinBatch(Batch batch, List<Integer> ids, Auto auto) {
        Map<Integer, Partners.Arriving> waiting = new TreeMap<>();
        Map<Integer, Authority> known = Authority.withTwins(batch.sql(), ids);
        known.values().removeIf(own -> own.wantedKey() == null);
        for (StoredRecord record : Catalogue.byIds(batch.sql(), Kind.AUTHORITY, known.keySet())) {
            waiting.put(
                    record.id(),
                    new Partners.Arriving(
                            record.id(),
                            record.marc(),
                            Objects.requireNonNull(known.get(record.id())).number()));
        }
        Partners partners = new Partners(batch, auto, List.copyOf(waiting.values()));
        Map<Integer, Authority> chosen = new HashMap<>();
        waiting.forEach((id, record) -> TwinField.of(record.marc(), auto)
                .filter(pointer -> !partners.isClaimed(id))
                .map(pointer -> partners.named(record, pointer).partner())
                .filter(partner -> !chosen.containsKey(partner.id()))
                .ifPresent(partner -> chosen.put(id, partner)));
        rewrite(
                batch,
                chosen.keySet(),
                own -> TwinField.pointing(own.marc(), Objects.requireNonNull(chosen.get(own.id())), auto));
    }

    /** Saves those of the authorities that the change alters. */
    static void rewrite(Batch batch, Collection<Integer> ids, Function<StoredRecord, MarcRecord> change) {
        List<Change> changes = new ArrayList<>();
        for (StoredRecord record : Catalogue.locked(batch.sql(), Kind.AUTHORITY, ids)) {
            MarcRecord changed = change.apply(record);
            if (!record.deleted() && !changed.equals(record.marc())) {
                changes.add(Change.update(Kind.AUTHORITY, record.id(), record.version(), changed));
            }
        }
        batch.alsoSave(changes, Reason.AUTHORITY);
    }
}
