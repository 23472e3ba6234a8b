package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Severity;
import org.jspecify.annotations.Nullable;

/** Keeps the {@link Standing} of every record that is saved, and the {@link Tally} of them all. */
@Singleton
class Ledger implements SaveStep {
    private static final int LONGEST_CODE = 20;
    private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

    private final Practice practice;
    private final CataloguingSource source;

    Ledger(Practice practice, CataloguingSource source) {
        this.practice = practice;
        this.source = source;
    }

    @Override
    public void written(Batch batch) {
        List<Standing> gone = new ArrayList<>();
        List<Standing> come = new ArrayList<>();
        for (Kind kind : Reviewed.KINDS) {
            List<Write> writes = batch.of(kind);
            Map<Integer, Standing> outdated = read(batch.sql(), kind, writes);
            for (Write write : writes) {
                if (!write.deletes() && write.saved().record().state() != State.DRAFT) {
                    Standing standing = standing(write, outdated.get(write.id()), batch);
                    // A change to thousands of titles leaves most of them standing as they did.
                    if (!outdated.remove(write.id(), standing)) {
                        come.add(standing);
                    }
                }
            }
            if (!outdated.isEmpty()) {
                batch.sql()
                        .run(
                                "delete from review where kind = ? and id = any(?)",
                                kind.id(),
                                outdated.keySet().toArray(Integer[]::new));
                gone.addAll(outdated.values());
            }
        }
        batch.sql().insert("review (" + Standing.COLUMNS + ")", come, Standing::row);
        Tally.update(batch.sql(), gone, come);
    }

    /** The lock on a record keeps its row here still too. */
    private static Map<Integer, Standing> read(Sql sql, Kind kind, List<Write> writes) {
        Integer[] ids = writes.stream()
                .filter(write -> write.previous() != null)
                .map(Write::id)
                .toArray(Integer[]::new);
        Map<Integer, Standing> standings = new HashMap<>();
        if (ids.length > 0) {
            sql.each(
                    "select " + Standing.COLUMNS + " from review where kind = ? and id = any(?)",
                    Standing::read,
                    standing -> standings.put(standing.id(), standing),
                    kind.id(),
                    ids);
        }
        return standings;
    }

    private Standing standing(Write write, @Nullable Standing before, Batch batch) {
        StoredRecord record = write.saved().record();
        User user = batch.user();
        Long cataloguer = before == null ? null : before.cataloguer();
        String library = before == null || cataloguer == null ? code(record.marc(), 'a') : before.library();
        if (user != null && batch.reason().isEdit() && !lendsAHand(user, before)) {
            cataloguer = user.id();
            library = user.library();
        }
        List<Finding> findings = findings(write, library);
        int errors = (int) findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
        return new Standing(
                record.kind(),
                record.id(),
                record.state(),
                before != null && before.state() == record.state() ? before.since() : record.savedAt(),
                cataloguer,
                library,
                practice.profile().moduleFor(record.marc()).id(),
                code(record.marc(), 'b'),
                errors,
                findings.size() - errors,
                findings.stream().map(Finding::rule).distinct().toList());
    }

    /** A supervisor who corrects a record under review does not take it from its cataloguer. */
    private static boolean lendsAHand(User user, @Nullable Standing before) {
        return user.is(Role.SUPERVISOR)
                && before != null
                && before.cataloguer() != null
                && before.state() != State.VALIDATED;
    }

    /** What validation itself will put right is no fault of a record that waits for it. */
    private List<Finding> findings(Write write, String library) {
        MarcRecord stored = write.marc();
        MarcRecord judged =
                write.saved().record().state() == State.VALIDATED ? stored : source.validated(stored, library);
        return judged.equals(stored)
                ? write.saved().findings()
                : practice.rules().check(judged, Context.NONE.with(write.remarks()));
    }

    private static String code(MarcRecord record, char subfield) {
        return record.first(SourcePractice.TAG, subfield)
                .map(value -> Folding.cut(Folding.without(value, UNPRINTABLE).strip(), LONGEST_CODE))
                .filter(value -> !value.isEmpty())
                .orElse(Standing.UNKNOWN);
    }
}
