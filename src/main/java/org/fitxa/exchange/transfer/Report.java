package org.fitxa.exchange.transfer;

import java.sql.Array;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fitxa.catalogue.Kinds;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.exchange.ImportReport;
import org.fitxa.exchange.Reject;
import org.fitxa.exchange.transfer.Transfer.Phase;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** What one step of a transfer has to tell. It is written with the step, so nothing is counted twice after a crash. */
public final class Report {
    /** A file of another system may have a warning on every record. Rejections are all kept. */
    public static final int MOST_WARNINGS = 10_000;

    private final Map<String, Long> counts = new TreeMap<>();
    private final List<Kept> notes = new ArrayList<>();

    public enum Sort {
        /** A record that was not taken, written or undone. */
        REJECTED,
        WARNING,
        /** One of a file's first records. */
        SAMPLE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Note(long id, Text place, Text message) {}

    private record Kept(
            Sort sort, Text place, Text message, @Nullable Reject reject) {}

    void count(String name, long more) {
        counts.merge(name, more, Long::sum);
    }

    void note(Sort sort, Text place, Text message, @Nullable Reject reject) {
        count(sort.id(), 1);
        notes.add(new Kept(sort, place, message, reject));
    }

    void note(Sort sort, StoredRecord record, Text message) {
        note(sort, reader -> Kinds.label(record.kind()).in(reader) + " " + record.titn(), message, null);
    }

    /** Hears an import of a file in this format. */
    ImportReport ofImport(Format input) {
        return new ImportReport() {
            @Override
            public void accepted(Entry entry, Fate fate, boolean hasErrors) {
                count(fate.name().toLowerCase(Locale.ROOT), 1);
                count("faulty", hasErrors ? 1 : 0);
            }

            @Override
            public void warned(Entry entry, Text warning) {
                note(Sort.WARNING, entry.place(), warning, null);
            }

            @Override
            public void rejected(Entry entry, Text cause) {
                note(
                        Sort.REJECTED,
                        entry.place(),
                        cause,
                        Reject.of(entry, input).orElse(null));
            }
        };
    }

    void write(Sql sql, long transfer, Phase phase) {
        if (counts(sql, transfer, phase).getOrDefault(Sort.WARNING.id(), 0L) >= MOST_WARNINGS) {
            notes.removeIf(note -> note.sort() == Sort.WARNING);
        }
        counts.values().removeIf(count -> count == 0);
        sql.batch(
                "insert into transfer_count values (?, ?, ?, ?) on conflict (transfer, phase, name) do update set count = transfer_count.count + excluded.count",
                counts.entrySet(),
                count -> Sql.row(transfer, phase.id(), count.getKey(), count.getValue()));
        sql.batch(
                "insert into transfer_note (transfer, phase, sort, place, message, format, source) values (?, ?, ?, ?, ?, ?, ?)",
                notes,
                note -> {
                    Reject reject = note.reject();
                    return Sql.row(
                            transfer,
                            phase.id(),
                            note.sort().id(),
                            inEach(note.place()),
                            inEach(note.message()),
                            reject == null ? null : reject.format().id(),
                            reject == null ? null : reject.bytes());
                });
    }

    private static String[] inEach(Text text) {
        return Stream.of(Language.values())
                .map(language -> text.in(language).replace('\0', ' '))
                .toArray(String[]::new);
    }

    private static Text text(Array stored) throws SQLException {
        List<String> each = List.of((String[]) stored.getArray());
        return reader -> each.get(List.of(Language.values()).indexOf(reader));
    }

    static void clear(Sql sql, long transfer, Phase phase) {
        sql.run("delete from transfer_count where transfer = ? and phase = ?", transfer, phase.id());
        sql.run("delete from transfer_note where transfer = ? and phase = ?", transfer, phase.id());
    }

    /** The largest first. */
    public static Map<String, Long> counts(Sql sql, long transfer, Phase phase) {
        Map<String, Long> counts = new LinkedHashMap<>();
        sql.each(
                "select name, count from transfer_count where transfer = ? and phase = ? order by count desc, name",
                row -> Map.entry(row.getString(1), row.getLong(2)),
                count -> counts.put(count.getKey(), count.getValue()),
                transfer,
                phase.id());
        return counts;
    }

    public static List<Note> notes(Sql sql, long transfer, Phase phase, Sort sort, long after, int most) {
        return sql.list(
                "select id, place, message from transfer_note where transfer = ? and phase = ? and sort = ? and id > ? order by id limit ?",
                row -> new Note(row.getLong(1), text(row.getArray(2)), text(row.getArray(3))),
                transfer,
                phase.id(),
                sort.id(),
                after,
                most);
    }

    /** The formats in which it has kept rejected records. */
    public static List<Format> rejectFormats(Sql sql, long transfer, Phase phase) {
        return sql.list(
                "select distinct format from transfer_note where transfer = ? and phase = ? and sort = 'rejected' and format is not null order by 1",
                row -> Format.ofId(row.getString(1)).orElseThrow(),
                transfer,
                phase.id());
    }

    public static void eachReject(Sql sql, long transfer, Phase phase, Format format, Consumer<byte[]> consumer) {
        sql.each(
                "select source from transfer_note where transfer = ? and phase = ? and sort = 'rejected' and format = ? order by id",
                row -> row.getBytes(1),
                consumer,
                transfer,
                phase.id(),
                format.id());
    }
}
