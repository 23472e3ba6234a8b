package org.fitxa.web.staff;

import java.util.List;
import org.fitxa.catalogue.Practice;
import org.fitxa.editing.Follower;
import org.fitxa.editing.Following;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Material;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.Place;
import org.fitxa.rules.Repair;
import org.fitxa.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * What the editor learns of a record as it is typed.
 *
 * @param derived the codes that follow from the text; everything else describes the record with them filled in
 * @param layout the name of the layout of its 008
 * @param omitted how many findings are left out of a very long list
 */
public record Checked(
        String module,
        String layout,
        Patch derived,
        Following following,
        List<Line> isbd,
        List<Mark> findings,
        int omitted) {
    private static final int MOST_FINDINGS = 200;

    public record Line(String role, String constant, String text) {}

    public record Mark(
            String rule,
            String severity,
            String message,
            Place place,
            @Nullable Cure repair) {}

    public record Cure(String label, Patch patch) {}

    static Checked of(
            MarcRecord typed, Follower.Result followed, Context context, Practice practice, Language language) {
        MarcRecord record = followed.record();
        CataloguingModule module = practice.profile().moduleFor(record);
        List<Finding> findings = practice.rules().check(record, context);
        return new Checked(
                module.id(),
                layout(module, record),
                Patch.between(typed, record),
                followed.memory(),
                practice.isbd().paragraphs(record).stream()
                        .map(line -> new Line(line.role().id(), line.constant(), line.text()))
                        .toList(),
                findings.stream()
                        .limit(MOST_FINDINGS)
                        .map(finding -> mark(finding, record, language))
                        .toList(),
                Math.max(0, findings.size() - MOST_FINDINGS));
    }

    static String layout(CataloguingModule module, MarcRecord record) {
        return Material.of(record.leader())
                .map(material -> "008." + material.id())
                .filter(module.layouts()::containsKey)
                .orElse("008");
    }

    private static Mark mark(Finding finding, MarcRecord record, Language language) {
        Repair repair = finding.repair();
        return new Mark(
                finding.rule(),
                finding.severity().id(),
                finding.message().in(language),
                finding.place(),
                repair == null
                        ? null
                        : new Cure(repair.label().in(language), Patch.between(record, repair.apply(record))));
    }
}
