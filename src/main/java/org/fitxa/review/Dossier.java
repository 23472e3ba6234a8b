package org.fitxa.review;

import java.util.List;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Version;
import org.fitxa.rules.Finding;
import org.jspecify.annotations.Nullable;

/**
 * All that the desk shows about one record.
 *
 * @param baseline the version that {@code changes} start from; nothing for a record that no supervisor has seen
 * @param baselines the last validation and any return since, which the changes may start from
 * @param validation what validating would itself change
 * @param findings with their places in {@code record}
 * @param request the last return, unless the record has been validated since
 */
public record Dossier(
        StoredRecord record,
        ReviewQueue.Item item,
        @Nullable Version baseline,
        List<Version> baselines,
        Comparison changes,
        Comparison validation,
        List<Finding> findings,
        Returns.@Nullable Request request) {

    public boolean hasErrors() {
        return !Reviewed.errors(findings).isEmpty();
    }

    public boolean hasRepairs() {
        return findings.stream().anyMatch(finding -> finding.repair() != null);
    }
}
