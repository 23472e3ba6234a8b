package org.fitxa.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A change on its way along the save path, which each step may amend or refuse. */
public final class Write {
    private final Change change;
    private final @Nullable StoredRecord previous;
    private final List<Text> notes = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private MarcRecord marc;
    private int id;
    private @Nullable Refusal refusal;
    private boolean staysValidated;
    private Outcome.@Nullable Saved saved;

    Write(Change change, @Nullable StoredRecord previous, MarcRecord marc) {
        this.change = change;
        this.previous = previous;
        this.marc = marc;
        this.id = change.id();
    }

    public Kind kind() {
        return change.kind();
    }

    /** The record's number. A new record has 0 until every step has accepted it. */
    public int id() {
        return id;
    }

    public @Nullable StoredRecord previous() {
        return previous;
    }

    public boolean deletes() {
        return change.marc() == null;
    }

    /** What will be stored; for a deletion, what the record last held. */
    public MarcRecord marc() {
        return marc;
    }

    public void amend(MarcRecord amended) {
        marc = amended;
    }

    public void note(Text note) {
        notes.add(note);
    }

    public void remark(Remark remark) {
        remarks.add(remark);
    }

    public void refuse(Refusal.Cause cause, Text text) {
        refusal = new Refusal(cause, text);
    }

    /** Spares an edit of a validated record the queue. */
    public void keepValidated() {
        staysValidated = true;
    }

    /** The version that was stored and its findings, from {@link SaveStep#written} on. */
    public Outcome.Saved saved() {
        return Objects.requireNonNull(saved);
    }

    void finish(Outcome.Saved outcome) {
        saved = outcome;
    }

    public State stateAfter(Reason reason) {
        return staysValidated ? State.VALIDATED : reason.stateAfter(kind(), previous);
    }

    void number(int newId) {
        id = newId;
    }

    boolean revives() {
        return previous != null && previous.deleted() && !deletes();
    }

    boolean isMigrated() {
        return previous == null && change.id() != 0;
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    List<Text> notes() {
        return List.copyOf(notes);
    }

    @Nullable
    Refusal refusal() {
        return refusal;
    }
}
