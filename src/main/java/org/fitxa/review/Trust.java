package org.fitxa.review;

import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;

/**
 * A trusted cataloguer's edit of a validated record counts as its validation, provided that it has no errors. It runs
 * after the other steps, so that it judges what will be stored.
 */
@Singleton
@Priority(-10_000)
class Trust implements SaveStep {
    private final Practice practice;
    private final CataloguingSource source;

    Trust(Practice practice, CataloguingSource source) {
        this.practice = practice;
        this.source = source;
    }

    @Override
    public void prepare(Batch batch) {
        User user = batch.user();
        if (user == null || !user.trusted() || !batch.reason().isEdit()) {
            return;
        }
        for (Write write : Reviewed.writes(batch)) {
            StoredRecord previous = write.previous();
            if (previous == null || previous.deleted() || previous.state() != State.VALIDATED) {
                continue;
            }
            MarcRecord validated = source.validated(write.marc(), user.library());
            List<Finding> findings = practice.rules().check(validated, Context.NONE.with(write.remarks()));
            if (Reviewed.errors(findings).isEmpty()) {
                write.amend(validated);
                write.keepValidated();
            }
        }
    }
}
