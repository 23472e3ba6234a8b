package org.fitxa.review;

import io.quarkus.runtime.Startup;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** Keeps 040 as the profile says. It runs before other steps, since headings are matched in the language of $b. */
@Startup
@Singleton
@Priority(10_000)
class CataloguingSource implements SaveStep {
    private final Profile profile;
    private final Map<String, SourcePractice> byModule = new HashMap<>();

    CataloguingSource(Practice practice) {
        profile = practice.profile();
        for (CataloguingModule module : profile.modules()) {
            // The most specific layer comes last.
            module.sections("review")
                    .forEach(section -> byModule.put(module.id(), SourcePractice.read(section, profile.languages())));
        }
    }

    @Override
    public void prepare(Batch batch) {
        User user = batch.user();
        if (user == null) {
            return;
        }
        for (Write write : Reviewed.writes(batch)) {
            if (batch.reason() == Reason.VALIDATE) {
                write.amend(validated(write.marc(), user.library()));
            } else if (batch.reason().isEdit()) {
                keep(write, user);
            }
        }
    }

    private void keep(Write write, User user) {
        StoredRecord previous = write.previous();
        DataField typed = SourcePractice.source(write.marc());
        write.amend(saved(
                write.marc(), previous == null || previous.state() == State.DRAFT ? null : previous.marc(), user));
        DataField kept = SourcePractice.source(write.marc());
        if (!kept.subfields().containsAll(typed.subfields())) {
            write.note(Message.of("review.sourceKept", FieldWords.text(typed), FieldWords.text(kept)));
        }
    }

    MarcRecord saved(MarcRecord record, @Nullable MarcRecord published, User user) {
        return practiceOf(record)
                .map(practice -> practice.saved(record, published, user))
                .orElse(record);
    }

    MarcRecord validated(MarcRecord record, String library) {
        return practiceOf(record)
                .map(practice -> practice.validated(record, library))
                .orElse(record);
    }

    private Optional<SourcePractice> practiceOf(MarcRecord record) {
        return Optional.ofNullable(byModule.get(profile.moduleFor(record).id()));
    }
}
