package org.fitxa.exchange;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.formats.CompactJson;
import org.fitxa.formats.RecordWriter;
import org.fitxa.formats.Unwritable;
import org.fitxa.holdings.Holding;
import org.fitxa.holdings.LocalHolding;
import org.fitxa.holdings.LocalHoldings;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** Chooses the records of an export, and writes them. */
@Singleton
public class Exporter {
    public static final int BATCH = 500;

    private final Database database;
    private final Practice practice;
    private final LocalHoldings local;

    /** Hears of each record. */
    public interface Report {
        void written(StoredRecord record, List<Text> warnings);

        void leftOut(StoredRecord record, Text cause);
    }

    Exporter(Database database, Practice practice, LocalHoldings local) {
        this.database = database;
        this.practice = practice;
        this.local = local;
    }

    /** Writes the records as they stood at one instant. */
    public void export(ExportSettings settings, RecordWriter writer, Report report) {
        UnaryOperator<MarcRecord> form = form(settings);
        database.run(sql -> {
            sql.run("set transaction isolation level repeatable read");
            int[] ids = chosen(sql, settings).stream().toArray();
            for (int from = 0; from < ids.length; from += BATCH) {
                write(
                        sql,
                        settings,
                        form,
                        Arrays.stream(ids, from, Math.min(ids.length, from + BATCH))
                                .boxed()
                                .toList(),
                        writer,
                        report);
            }
        });
    }

    public UnaryOperator<MarcRecord> form(ExportSettings settings) {
        return settings.standard()
                ? new StandardMarc(practice.profile(), practice.isbd())::of
                : UnaryOperator.identity();
    }

    /** The numbers of the records, without the holdings that go with them. */
    public BitSet chosen(Sql sql, ExportSettings settings) {
        BitSet ids = new BitSet();
        Optional<Instant> start = settings.start();
        String published =
                "select id from record where kind = '" + settings.kind().id() + "' and state <> 'draft' and ";
        if (start.isEmpty()) {
            sql.each(published + "not deleted", row -> row.getInt(1), ids::set);
        } else {
            sql.each(published + "saved_at >= ?", row -> row.getInt(1), ids::set, start.get());
            if (settings.withHoldings() && settings.kind() == Kind.BIBLIOGRAPHIC) {
                sql.each(
                        "select h.bib from record r join holding h using (id) where r.kind = 'holdings' and r.saved_at >= ? and not h.draft and h.bib is not null",
                        row -> row.getInt(1),
                        ids::set,
                        start.get());
            }
        }
        if (!settings.library().isEmpty()) {
            ids.and(held(sql, settings));
        }
        return ids;
    }

    private BitSet held(Sql sql, ExportSettings settings) {
        BitSet ids = new BitSet();
        boolean titles = settings.kind() == Kind.BIBLIOGRAPHIC;
        sql.each(
                "select " + (titles ? "bib" : "id") + " from holding where library = ? and not draft",
                row -> row.getInt(1),
                ids::set,
                settings.library());
        // A title may name the library itself, as in T999, and a deleted copy has left the table of holdings.
        sql.each(
                "select id, marc from record where kind = ? and (? or deleted) and strpos(marc::text, ?) > 0",
                row -> Map.entry(row.getInt(1), CompactJson.fromJson(row.getString(2))),
                found -> {
                    Stream<String> libraries = titles
                            ? local.of(found.getValue()).stream().map(LocalHolding::library)
                            : Stream.of(Holding.library(found.getValue()));
                    if (libraries.anyMatch(settings.library()::equals)) {
                        ids.set(found.getKey());
                    }
                },
                settings.kind().id(),
                titles,
                settings.library() + '"');
        return ids;
    }

    /** In the order of their numbers. A batch's holdings follow its titles, so that an import finds each title first. */
    public void write(
            Sql sql,
            ExportSettings settings,
            UnaryOperator<MarcRecord> form,
            List<Integer> ids,
            RecordWriter writer,
            Report report) {
        writeEach(Catalogue.byIds(sql, settings.kind(), ids), settings, form, writer, report);
        if (settings.withHoldings() && settings.kind() == Kind.BIBLIOGRAPHIC) {
            List<Integer> copies = sql.list(
                    "select id from holding where bib = any(?) and ? in ('', library) order by id",
                    row -> row.getInt(1),
                    ids.toArray(Integer[]::new),
                    settings.library());
            for (int from = 0; from < copies.size(); from += BATCH) {
                writeEach(
                        Catalogue.byIds(
                                sql, Kind.HOLDINGS, copies.subList(from, Math.min(copies.size(), from + BATCH))),
                        settings,
                        form,
                        writer,
                        report);
            }
        }
    }

    private static void writeEach(
            List<StoredRecord> records,
            ExportSettings settings,
            UnaryOperator<MarcRecord> form,
            RecordWriter writer,
            Report report) {
        records.stream()
                .filter(record -> record.isVisibleTo(null)
                        && (!record.deleted() || !settings.since().isEmpty()))
                .sorted(Comparator.comparingInt(StoredRecord::id))
                .forEach(record -> {
                    try {
                        report.written(record, writer.write(form.apply(record.marc())));
                    } catch (Unwritable e) {
                        report.leftOut(record, e.text());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }
}
