package org.fitxa.authority;

import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What the save path does for an authority: guards it, pairs it, files it, and carries its changes to its titles. */
@Singleton
@Priority(50)
public class AuthorityStep implements SaveStep {
    private final Auto auto;

    AuthorityStep(Auto auto) {
        this.auto = auto;
    }

    @Override
    public void begin(Sql sql, List<Change> changes) {
        if (changes.stream().anyMatch(change -> change.kind() == Kind.AUTHORITY)) {
            Auto.lock(sql);
        }
    }

    @Override
    public void prepare(Batch batch) {
        batch.of(Kind.AUTHORITY).forEach(write -> guard(batch, write));
        List<Write> writes = batch.of(Kind.AUTHORITY).stream()
                .filter(write -> !write.deletes())
                .toList();
        if (writes.isEmpty()) {
            return;
        }
        List<Write> published = writes.stream()
                .filter(write -> write.stateAfter(batch.reason()) != State.DRAFT)
                .toList();
        if (auto.pairing().pairs() && !published.isEmpty()) {
            PairKeeper.prepare(batch, published, auto);
        }
        Clashes clashes =
                new Clashes(batch.sql(), auto, writes.stream().map(Write::marc).toList());
        writes.forEach(write -> clashes.of(write.marc(), write.id()).forEach(write::remark));
    }

    /** Titles must not be left with a heading that has no authority, or one of another type. */
    private static void guard(Batch batch, Write write) {
        StoredRecord previous = write.previous();
        if (previous == null || batch.reason() == Reason.MERGE) {
            return;
        }
        boolean retyped = !Heading.of(previous.marc())
                .type()
                .equals(Heading.of(write.marc()).type());
        long uses = write.deletes() || retyped ? Uses.count(batch.sql(), List.of(write.id())) : 0;
        if (uses > 0) {
            write.refuse(
                    Refusal.Cause.IN_USE,
                    Message.of(retyped ? "auto.retypedInUse" : "auto.inUse", previous.titn(), uses));
        }
    }

    @Override
    public void written(Batch batch) {
        List<Write> writes = batch.of(Kind.AUTHORITY);
        if (!writes.isEmpty()) {
            AuthorityRows.write(
                    batch.sql(),
                    writes.stream().map(write -> write.saved().record()).toList(),
                    auto);
        }
    }

    @Override
    public void follow(Batch batch) {
        List<Write> writes = batch.of(Kind.AUTHORITY);
        if (writes.isEmpty()) {
            return;
        }
        if (auto.pairing().pairs()) {
            PairKeeper.follow(batch, writes, auto);
        }
        Map<Heading, Heading> renamed = new HashMap<>();
        Set<Integer> changed = new TreeSet<>();
        boolean mayBeInUse = false;
        for (Write write : writes) {
            Optional<Standing> before = Standing.of(write.previous(), auto);
            Optional<Standing> after = Standing.of(write.saved().record(), auto);
            if (before.isPresent()
                    && after.isPresent()
                    && !before.get().heading().equals(after.get().heading())) {
                renamed.put(before.get().heading(), after.get().heading());
            }
            // What follows from another authority's change is carried to the titles with that change.
            if (!before.equals(after) && batch.reason() != Reason.AUTHORITY && batch.reason() != Reason.MERGE) {
                changed.add(write.id());
                Stream.concat(before.stream(), after.stream())
                        .map(Standing::twin)
                        .filter(twin -> twin != 0)
                        .forEach(changed::add);
                mayBeInUse |= before.isPresent()
                        || after.filter(standing -> standing.twin() != 0).isPresent();
            }
        }
        References.follow(batch, renamed, auto);
        if (!changed.isEmpty()) {
            String subject = auto.text(Heading.of(writes.get(0).marc())) + (writes.size() > 1 ? "…" : "");
            Propagation.start(batch, changed, subject, mayBeInUse);
        }
        if (batch.reason() == Reason.IMPORT) {
            Genres.giveWay(batch, writes, auto);
        }
    }

    /** All that titles take from an authority. */
    private record Standing(Heading heading, String language, int twin) {
        static Optional<Standing> of(@Nullable StoredRecord record, Auto auto) {
            return Optional.ofNullable(record)
                    .filter(AuthorityRows::isPublished)
                    .map(StoredRecord::marc)
                    .map(marc -> new Standing(
                            Heading.of(marc),
                            auto.pairing().languageOf(marc),
                            TwinField.of(marc, auto).map(TwinField::linked).orElse(0)));
        }
    }

    @Override
    public List<Remark> inspect(Sql sql, MarcRecord record, int id) {
        return record.kind() == Kind.AUTHORITY ? new Clashes(sql, auto, List.of(record)).of(record, id) : List.of();
    }
}
