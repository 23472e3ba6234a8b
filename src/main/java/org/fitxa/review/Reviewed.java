package org.fitxa.review;

import java.util.List;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.Kind;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Severity;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** What goes through review: titles and authorities, and no holdings. */
final class Reviewed {
    static final List<Kind> KINDS = List.of(Kind.BIBLIOGRAPHIC, Kind.AUTHORITY);

    private Reviewed() {}

    static List<Write> writes(Batch batch) {
        return KINDS.stream().flatMap(kind -> batch.of(kind).stream()).toList();
    }

    /** Refuses a record that is not before the supervisors, or no longer the version that they saw. */
    static void require(StoredRecord record, int seen) {
        if (!KINDS.contains(record.kind())) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, Message.of("review.notHoldings"));
        }
        record.requireVersion(seen);
        if (record.state() == State.DRAFT) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("review.isDraft", record.titn()));
        }
    }

    static List<String> errors(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::rule)
                .distinct()
                .toList();
    }
}
