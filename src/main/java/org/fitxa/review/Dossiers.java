package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Kinds;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Version;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Place;

/** Gathers the {@link Dossier} of a record. */
@Singleton
public class Dossiers {
    private final Catalogue catalogue;
    private final ReviewQueue queue;
    private final Assessments assessments;
    private final Returns returns;

    Dossiers(Catalogue catalogue, ReviewQueue queue, Assessments assessments, Returns returns) {
        this.catalogue = catalogue;
        this.queue = queue;
        this.assessments = assessments;
        this.returns = returns;
    }

    /** {@code since} chooses one of the baselines by its version; any other number takes the first. */
    public Dossier of(StoredRecord record, int since, User supervisor) {
        Reviewed.require(record, record.version());
        List<Version> baselines = baselines(record);
        Optional<Version> baseline = baselines.stream()
                .filter(each -> each.version() == since)
                .findFirst()
                .or(() -> baselines.stream().findFirst());
        MarcRecord before = baseline.map(version -> catalogue.getVersion(record, version.version()))
                .orElse(record.marc());
        Assessments.Assessment assessment = assessments.of(record, supervisor);
        Comparison back = Comparison.of(assessment.validated(), record.marc());
        return new Dossier(
                record,
                queue.of(record).orElseThrow(() -> Kinds.notFound(record.kind(), record.id())),
                baseline.orElse(null),
                baselines,
                Comparison.of(before, record.marc()),
                Comparison.of(record.marc(), assessment.validated()),
                assessment.findings().stream()
                        .map(finding -> placed(finding, back))
                        .toList(),
                returns.open(record).orElse(null));
    }

    private List<Version> baselines(StoredRecord record) {
        Version validated = null;
        Version returned = null;
        for (Version version : catalogue.history(record)) {
            if (version.version() <= record.version() && version.state() == State.VALIDATED && !version.deleted()) {
                validated = version;
                returned = null;
            } else if (version.reason().equals(Reason.RETURN.id())) {
                returned = version;
            }
        }
        return Stream.concat(Stream.ofNullable(validated), Stream.ofNullable(returned))
                .toList();
    }

    /** Validation may add a field, which moves those below it. */
    private static Finding placed(Finding finding, Comparison back) {
        Place place = finding.place();
        int field = place.field() >= 0 || place.tag().equals(Leader.TAG)
                ? back.follow(place.field()).orElse(FieldComment.GONE)
                : FieldComment.GONE;
        return new Finding(
                finding.rule(), finding.severity(), Place.of(place.tag(), field), finding.message(), finding.repair());
    }
}
