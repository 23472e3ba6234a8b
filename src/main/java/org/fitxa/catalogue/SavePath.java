package org.fitxa.catalogue;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The only way in which a record changes: admit, normalise, run every {@link SaveStep}, stamp, check, write the
 * version. It takes a batch, so an import is the same code as a save in the editor.
 */
@Singleton
public class SavePath {
    private final Database database;
    private final Practice practice;
    private final List<SaveStep> steps;

    SavePath(Database database, Practice practice, @All List<SaveStep> steps) {
        this.database = database;
        this.practice = practice;
        this.steps = steps;
    }

    /** Saves one change for good, or throws its {@link Refusal}. */
    public Outcome.Saved save(Change change, Reason reason, User user) {
        return (Outcome.Saved) database.transaction(sql -> saveOrThrow(sql, change, reason, user));
    }

    /** Saves one change in the caller's transaction, which its {@link Refusal} ends. */
    public Outcome saveOrThrow(Sql sql, Change change, Reason reason, User user) {
        Outcome outcome = save(sql, List.of(change), reason, user).get(0);
        if (outcome instanceof Outcome.Refused refused) {
            throw refused.refusal();
        }
        return outcome;
    }

    /** Saves in the caller's transaction, and answers an outcome for each change. A refusal stops no other. */
    public List<Outcome> save(Sql sql, List<Change> changes, Reason reason, @Nullable User user) {
        steps.forEach(step -> step.begin(sql, changes));
        Admission admission = new Admission(sql, changes, reason, user);
        Outcome[] outcomes = new Outcome[changes.size()];
        Map<Write, Integer> places = new HashMap<>();
        Batch batch = new Batch(this, sql, reason, user, new ArrayList<>());
        for (int i = 0; i < outcomes.length; i++) {
            try {
                Write write = admission.admit(changes.get(i));
                places.put(write, i);
                batch.writes().add(write);
            } catch (Refusal refusal) {
                outcomes[i] = new Outcome.Refused(refusal);
            }
        }
        steps.forEach(step -> step.prepare(batch));
        batch.writes().removeIf(write -> {
            Optional<Outcome> early = withoutWriting(write, reason);
            early.ifPresent(outcome -> outcomes[Objects.requireNonNull(places.get(write))] = outcome);
            return early.isPresent();
        });
        number(batch);
        SystemFields.Moment now = SystemFields.Moment.now();
        List<StoredRecord> versions = new ArrayList<>();
        for (Write write : batch.writes()) {
            StoredRecord version = version(write, batch, now);
            write.amend(version.marc());
            versions.add(version);
        }
        SharedWork<Write, List<Finding>> checks = new SharedWork<>(batch.writes(), write -> check(write, batch));
        // Only a command imports in nobody's name. It has the machine to itself, and checks while PostgreSQL takes the
        // rows.
        if (reason == Reason.IMPORT && user == null) {
            checks.startOnOtherCores();
        }
        RecordRows.write(batch, versions, practice);
        List<List<Finding>> findings = checks.results();
        for (int i = 0; i < versions.size(); i++) {
            Write write = batch.writes().get(i);
            write.finish(new Outcome.Saved(versions.get(i), findings.get(i), write.notes()));
            outcomes[Objects.requireNonNull(places.get(write))] = write.saved();
        }
        Redirects.dropForRevived(batch);
        steps.forEach(step -> step.written(batch));
        steps.forEach(step -> step.follow(batch));
        return Arrays.asList(outcomes);
    }

    /** Locks records that are about to be saved, after any wider lock that saving them takes first. */
    public List<StoredRecord> locked(Sql sql, Kind kind, Collection<Integer> ids) {
        List<Change> coming = ids.stream().map(id -> Change.delete(kind, id, 0)).toList();
        steps.forEach(step -> step.begin(sql, coming));
        return Catalogue.locked(sql, kind, ids);
    }

    /** Has every step point what depends on one title at another. Both are locked by the caller. */
    public void titlesMerged(Sql sql, StoredRecord loser, StoredRecord winner, User user) {
        Batch batch = new Batch(this, sql, Reason.MERGE, user, List.of());
        steps.forEach(step -> step.titlesMerged(batch, loser, winner));
    }

    private Optional<Outcome> withoutWriting(Write write, Reason reason) {
        Refusal refusal = write.refusal();
        if (refusal != null) {
            return Optional.of(new Outcome.Refused(refusal));
        }
        return Optional.ofNullable(write.previous())
                .filter(previous -> (reason.isBulk() || reason.isSystems()) && !previous.deleted() && !write.deletes())
                .filter(previous -> SystemFields.sameContent(previous.marc(), content(write, reason)))
                .map(Outcome.Unchanged::new);
    }

    private static void number(Batch batch) {
        for (Kind kind : Kind.values()) {
            List<Write> unnumbered =
                    batch.of(kind).stream().filter(write -> write.id() == 0).toList();
            Iterator<Integer> numbers =
                    RecordRows.newNumbers(batch.sql(), kind, unnumbered.size()).iterator();
            unnumbered.forEach(write -> write.number(numbers.next()));
        }
    }

    private MarcRecord content(Write write, Reason reason) {
        boolean arrives = write.previous() == null || reason == Reason.IMPORT;
        return arrives ? practice.systemFields().keepingForeignNumbers(write.marc()) : write.marc();
    }

    private StoredRecord version(Write write, Batch batch, SystemFields.Moment now) {
        StoredRecord previous = write.previous();
        Optional<MarcRecord> dated = write.isMigrated()
                ? Optional.of(write.marc())
                : Optional.ofNullable(previous).map(StoredRecord::marc);
        String dayEntered = dated.flatMap(SystemFields::dayEntered).orElse(now.day());

        return new StoredRecord(
                write.kind(),
                write.id(),
                previous == null ? 1 : previous.version() + 1,
                write.stateAfter(batch.reason()),
                write.deletes(),
                practice.systemFields().stamped(content(write, batch.reason()), write.id(), dayEntered, now),
                now.instant(),
                previous == null ? batch.author() : previous.createdBy(),
                previous == null ? SystemFields.sourceNumber(write.marc()).orElse(null) : previous.sourceNumber());
    }

    private List<Finding> check(Write write, Batch batch) {
        if (write.deletes()) {
            return List.of();
        }
        Context context = context(batch.reason().isEdit() ? batch.user() : null, write.previous());
        MarcRecord stored = context.previous();
        MarcRecord compared = stored == null ? null : SystemFields.caughtUp(stored, write.marc());
        return practice.rules()
                .check(write.marc(), new Context(context.library(), context.isNew(), compared, write.remarks()));
    }

    /** What the rules may know about a save besides the record. A draft is still a new record. */
    public static Context context(@Nullable User user, @Nullable StoredRecord previous) {
        if (user == null) {
            return Context.NONE;
        }
        return new Context(
                user.library(),
                previous == null || previous.state() == State.DRAFT,
                previous == null ? null : previous.marc());
    }
}
