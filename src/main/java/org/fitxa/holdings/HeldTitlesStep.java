package org.fitxa.holdings;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What holdings have to do with a change to a title: its arrival, its order of local fields, its merger, its end. */
@Singleton
class HeldTitlesStep implements SaveStep {
    private final Practice practice;
    private final LocalHoldings local;

    HeldTitlesStep(Practice practice, LocalHoldings local) {
        this.practice = practice;
        this.local = local;
    }

    @Override
    public void prepare(Batch batch) {
        List<Write> titles = batch.of(Kind.BIBLIOGRAPHIC);
        keepThoseHeld(batch, titles.stream().filter(Write::deletes).toList());
        if (Set.of(Reason.SAVE, Reason.SUBMIT, Reason.MERGE_TITLES).contains(batch.reason())) {
            titles.forEach(this::orderLocalFields);
        }
    }

    private void orderLocalFields(Write write) {
        MarcRecord ordered = local.inOrder(write.marc());
        if (!ordered.equals(write.marc())) {
            write.amend(ordered);
            write.note(Message.of("holdings.localOrdered"));
        }
    }

    private void keepThoseHeld(Batch batch, List<Write> deletions) {
        if (deletions.isEmpty()) {
            return;
        }
        Map<Integer, Integer> records = new HashMap<>();
        batch.sql()
                .each(
                        "select bib, count(*) from holding where bib = any(?) group by bib",
                        row -> Map.entry(row.getInt(1), row.getInt(2)),
                        entry -> records.put(entry.getKey(), entry.getValue()),
                        deletions.stream().mapToInt(Write::id).toArray());
        for (Write write : deletions) {
            Integer held = records.get(write.id());
            if (held != null) {
                write.refuse(Refusal.Cause.IN_USE, Message.of("holdings.titleHeld", Titn.format(write.id()), held));
            } else if (batch.reason() == Reason.DELETE && othersHold(write.marc(), batch.user())) {
                write.refuse(Refusal.Cause.IN_USE, Message.of("holdings.titleHeldLocally", Titn.format(write.id())));
            }
        }
    }

    private boolean othersHold(MarcRecord title, @Nullable User user) {
        return user != null && local.of(title).stream().anyMatch(each -> !Rights.mayChange(user, each.library()));
    }

    /** Attaches the holdings that were imported before their titles. */
    @Override
    public void follow(Batch batch) {
        List<StoredRecord> waiting = Catalogue.locked(batch.sql(), Kind.HOLDINGS, awaiting(batch));
        if (waiting.isEmpty()) {
            return;
        }
        HeldTitles titles = new HeldTitles(
                batch.sql(), waiting.stream().map(StoredRecord::marc).toList(), false, practice.systemFields());
        List<Change> changes = waiting.stream()
                .filter(holding -> !holding.deleted())
                .flatMap(holding -> titles.of(holding.marc()).map(title -> Copies.moved(holding, title)).stream())
                .toList();
        batch.alsoSave(changes, Reason.LINK);
    }

    private static List<Integer> awaiting(Batch batch) {
        List<String> stems = new ArrayList<>();
        for (Write write : batch.of(Kind.BIBLIOGRAPHIC)) {
            String number = write.saved().record().sourceNumber();
            if (number != null && mayBeNewToPatrons(write)) {
                stems.add(TitleNumber.read(number, "").stem());
            }
        }
        return stems.isEmpty()
                ? List.of()
                : batch.sql().list("select id from holding where awaits = any(?)", row -> row.getInt(1), (Object)
                        stems.toArray(String[]::new));
    }

    private static boolean mayBeNewToPatrons(Write write) {
        StoredRecord previous = write.previous();
        return previous == null || previous.deleted() || previous.state() == State.DRAFT;
    }

    @Override
    public void titlesMerged(Batch batch, StoredRecord loser, StoredRecord winner) {
        List<Integer> ids = batch.sql().list("select id from holding where bib = ?", row -> row.getInt(1), loser.id());
        List<Change> changes = new ArrayList<>();
        for (StoredRecord holding : Catalogue.locked(batch.sql(), Kind.HOLDINGS, ids)) {
            // It may have been moved or deleted while its lock was awaited.
            if (!holding.deleted() && Holding.title(holding.marc()).equals(Optional.of(loser.id()))) {
                changes.add(Copies.moved(holding, winner.id()));
            }
        }
        // The loser's local fields would go with it.
        Set<DataField> kept =
                local.of(winner.marc()).stream().map(LocalHolding::field).collect(Collectors.toSet());
        local.of(loser.marc()).stream()
                .filter(each -> !kept.contains(each.field()))
                .forEach(each -> changes.add(each.asCopy().of(winner, practice.profile(), "")));
        Copies.requireAll(batch.alsoSave(changes, Reason.MERGE));
    }
}
