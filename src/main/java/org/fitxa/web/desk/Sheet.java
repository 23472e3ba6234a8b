package org.fitxa.web.desk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Practice;
import org.fitxa.isbd.Paragraph;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.review.Comparison;
import org.fitxa.review.Dossier;
import org.fitxa.review.FieldComment;
import org.fitxa.rules.Finding;
import org.fitxa.text.Text;

/**
 * A {@link Dossier} laid out for the desk, with what the supervisor has typed so far.
 *
 * @param validation the fields that validating would itself change
 */
public record Sheet(
        Dossier dossier,
        Text module,
        List<Row> rows,
        List<Line> validation,
        List<Finding> findings,
        List<Paragraph> isbd,
        Typed typed) {
    private static final int MOST_FINDINGS = 200;

    /** {@code asked} is what the last return said about the field. */
    public record Row(Line line, List<Finding> findings, String asked, String comment) {
        public boolean marked() {
            return line.differs() || !findings.isEmpty() || !asked.isEmpty();
        }
    }

    /** {@code reason} is for validating over errors, apart from {@code comment} so that neither is sent for the other. */
    public record Typed(String comment, String reason, Map<Integer, String> fields) {
        static Typed of(Form form) {
            return new Typed(form.text("comment"), form.text("reason"), form.numbered("field"));
        }

        /** For a later version. A comment whose field has gone joins the general one. */
        Typed following(MarcRecord seen, MarcRecord now) {
            Comparison since = Comparison.of(seen, now);
            Map<Integer, String> moved = new HashMap<>();
            StringJoiner general = new StringJoiner("\n").add(comment);
            fields.forEach((field, text) ->
                    since.follow(field).ifPresentOrElse(index -> moved.put(index, text), () -> general.add(text)));
            return new Typed(general.toString().strip(), reason, moved);
        }
    }

    static Sheet of(Dossier dossier, Typed typed, Practice practice) {
        MarcRecord marc = dossier.record().marc();
        CataloguingModule module = practice.profile().moduleFor(marc);
        List<Finding> findings =
                dossier.findings().stream().limit(MOST_FINDINGS).toList();
        Map<Integer, List<Finding>> byField = findings.stream()
                .collect(Collectors.groupingBy(finding -> finding.place().field()));
        Map<Integer, String> asked = Stream.ofNullable(dossier.request())
                .flatMap(request -> request.fields().stream())
                .collect(Collectors.toMap(
                        FieldComment::field, FieldComment::comment, (one, other) -> one + "\n" + other));
        List<Row> rows = Line.all(dossier.changes(), module).stream()
                .map(line -> line.after() == null
                        ? new Row(line, List.of(), "", "")
                        : new Row(
                                line,
                                byField.getOrDefault(line.after().index(), List.of()),
                                asked.getOrDefault(line.after().index(), ""),
                                typed.fields().getOrDefault(line.after().index(), "")))
                .toList();
        return new Sheet(
                dossier,
                module.label(),
                rows,
                Line.all(dossier.validation(), module).stream()
                        .filter(Line::differs)
                        .toList(),
                findings,
                practice.isbd().paragraphs(marc),
                typed);
    }

    /** What the last return said about fields that the record no longer has. */
    public List<FieldComment> askedOfGone() {
        return Stream.ofNullable(dossier.request())
                .flatMap(request -> request.fields().stream())
                .filter(comment -> comment.field() == FieldComment.GONE)
                .toList();
    }
}
