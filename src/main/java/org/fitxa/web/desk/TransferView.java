package org.fitxa.web.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fitxa.database.Sql;
import org.fitxa.exchange.transfer.BatchEdit;
import org.fitxa.exchange.transfer.Parts;
import org.fitxa.exchange.transfer.Report;
import org.fitxa.exchange.transfer.Transfer;
import org.fitxa.exchange.transfer.Transfer.Phase;
import org.fitxa.exchange.transfer.Transfers;
import org.fitxa.exchange.transfer.Upload;
import org.fitxa.formats.Encoding;
import org.fitxa.formats.Format;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.fitxa.web.Words;
import org.jspecify.annotations.Nullable;

/**
 * A transfer's page.
 *
 * @param what the edit that it makes, or nothing
 * @param phases the report of its present phase; after an undoing, that of the run as well
 * @param download the size of an export's file, once it is whole and while it is kept
 */
public record TransferView(
        Transfer transfer,
        Text what,
        List<Told> phases,
        @Nullable ImportOptions options,
        long download) {
    private static final int NOTES = 20;
    private static final int RULES = 8;
    private static final List<String> TOTALS = List.of(
            "added",
            "replaced",
            "changed",
            "written",
            "removed",
            "restored",
            "unchanged",
            "skipped",
            "rejected",
            "faulty");

    public record Figure(String name, Text label, Text count) {}

    public record Notes(String sort, Text label, List<Report.Note> shown, long more) {}

    /** {@code facts} are what the file is and holds. */
    public record Told(
            Phase phase,
            List<Figure> totals,
            List<Text> facts,
            long ibermarc,
            List<Figure> rules,
            List<Notes> notes,
            List<Format> rejects) {}

    static TransferView of(Sql sql, Transfer transfer, Names names) {
        Upload upload = transfer.phase() == Phase.PREVIEW ? transfer.settingsAs(Upload.class) : null;
        return new TransferView(
                transfer,
                transfer.sort() == Transfer.Sort.EDIT
                        ? transfer.settingsAs(BatchEdit.class).summary()
                        : Names.plain(""),
                (transfer.phase() == Phase.UNDO ? Stream.of(Phase.UNDO, Phase.RUN) : Stream.of(transfer.phase()))
                        .map(phase -> told(sql, transfer, phase, names))
                        .toList(),
                upload == null ? null : new ImportOptions(upload.encoding(), upload.settings()),
                transfer.sort() == Transfer.Sort.EXPORT && transfer.hasFinished(Phase.RUN)
                        ? Parts.size(sql, transfer.id())
                        : 0);
    }

    private static Told told(Sql sql, Transfer transfer, Phase phase, Names names) {
        Map<String, Long> counts = Report.counts(sql, transfer.id(), phase);
        Function<String, Text> label = name ->
                Message.of(Stream.of("." + phase.id(), "." + transfer.sort().id(), "")
                        .map(variant -> "transfer.count." + name + variant)
                        .filter(Message::exists)
                        .findFirst()
                        .orElseThrow());
        List<Text> facts = new ArrayList<>();
        Stream.of(Format.values())
                .filter(format -> counts.containsKey("format." + format.id()))
                .forEach(format -> facts.add(Message.of("transfer.format." + format.id())));
        Stream.of(Kind.values())
                .forEach(kind -> fact(counts.get("kind." + kind.id()), Message.of("transfer.kind." + kind.id()))
                        .ifPresent(facts::add));
        Stream.of(Encoding.values())
                .forEach(each -> fact(counts.get("encoding." + each.id()), Names.plain(ImportOptions.name(each)))
                        .ifPresent(facts::add));
        return new Told(
                phase,
                TOTALS.stream()
                        .filter(counts::containsKey)
                        .map(name -> new Figure(name, label.apply(name), Words.figure(counts.getOrDefault(name, 0L))))
                        .toList(),
                facts,
                counts.getOrDefault("ibermarc", 0L),
                counts.entrySet().stream()
                        .filter(count -> count.getKey().startsWith("rule."))
                        .limit(RULES)
                        .map(count -> new Figure(
                                count.getKey().substring(5),
                                names.rule(count.getKey().substring(5)),
                                Words.figure(count.getValue())))
                        .toList(),
                Stream.of(Report.Sort.SAMPLE, Report.Sort.REJECTED, Report.Sort.WARNING)
                        .filter(sort -> counts.containsKey(sort.id()))
                        .map(sort -> new Notes(
                                sort.id(),
                                label.apply(sort.id()),
                                Report.notes(sql, transfer.id(), phase, sort, 0, NOTES),
                                Math.max(0, counts.getOrDefault(sort.id(), 0L) - NOTES)))
                        .toList(),
                Report.rejectFormats(sql, transfer.id(), phase));
    }

    private static Optional<Text> fact(@Nullable Long count, Text name) {
        return Optional.ofNullable(count)
                .map(known ->
                        reader -> name.in(reader) + ": " + Words.figure(known).in(reader));
    }

    public String address() {
        return TransferPages.address(transfer.id());
    }

    public boolean canRun() {
        return transfer.hasFinished(Phase.PREVIEW)
                && phases.get(0).totals().stream()
                        .anyMatch(total -> List.of("added", "replaced").contains(total.name()));
    }

    public boolean canDiscard() {
        return !transfer.isRunning()
                && (transfer.sort() == Transfer.Sort.EXPORT || transfer.phase().compareTo(Phase.RUN) < 0);
    }

    public Text size() {
        return reader -> String.format(Locale.forLanguageTag(reader.code()), "%,.1f MB", Math.max(0.1, download / 1e6));
    }

    public int daysKept() {
        return Transfers.DAYS_KEPT;
    }
}
