package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Inspection;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Rules;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Judges a record as validation would leave it, and makes the repairs that the rules offer. */
@Singleton
public class Assessments {
    private final Practice practice;
    private final Inspection inspection;
    private final CataloguingSource source;
    private final SavePath savePath;

    /** The places of {@code findings} are those of {@code validated}. */
    public record Assessment(MarcRecord validated, List<Finding> findings) {
        public boolean hasErrors() {
            return !Reviewed.errors(findings).isEmpty();
        }
    }

    Assessments(Practice practice, Inspection inspection, CataloguingSource source, SavePath savePath) {
        this.practice = practice;
        this.inspection = inspection;
        this.source = source;
        this.savePath = savePath;
    }

    public Assessment of(StoredRecord record, User supervisor) {
        MarcRecord validated = source.validated(record.marc(), supervisor.library());
        return new Assessment(validated, findings(validated, record.id()));
    }

    private List<Finding> findings(MarcRecord marc, int id) {
        return practice.rules().check(marc, Context.NONE.with(inspection.remarks(marc, id)));
    }

    /** Saves the record with the findings of one rule repaired, or of every rule if none is named. */
    public void repair(StoredRecord record, int seen, @Nullable String rule, User supervisor) {
        Reviewed.require(record, seen);
        MarcRecord validated = source.validated(record.marc(), supervisor.library());
        MarcRecord repaired = Rules.repairAll(
                validated,
                current -> findings(current, record.id()).stream()
                        .filter(finding -> rule == null || finding.rule().equals(rule))
                        .toList());
        if (repaired.equals(validated)) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("review.noRepair"));
        }
        MarcRecord unmarked = unmarked(repaired, validated, record.marc());
        savePath.save(Change.update(record.kind(), record.id(), seen, unmarked), Reason.REPAIR, supervisor);
    }

    /** A repair is no validation, so what only validation writes is taken out again. */
    private static MarcRecord unmarked(MarcRecord repaired, MarcRecord validated, MarcRecord stored) {
        MarcRecord record = repaired;
        DataField marked = SourcePractice.source(validated);
        DataField before = SourcePractice.source(stored);
        if (!marked.equals(before) && marked.equals(SourcePractice.source(repaired))) {
            record = before.subfields().isEmpty() ? record.without(SourcePractice.TAG) : record.with(before);
        }
        char level = stored.leader().at(SourcePractice.LEVEL);
        return level == validated.leader().at(SourcePractice.LEVEL)
                ? record
                : record.withLeader(record.leader().with(SourcePractice.LEVEL, String.valueOf(level)));
    }
}
