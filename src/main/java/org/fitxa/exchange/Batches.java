package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.formats.Entry;
import org.fitxa.holdings.FileOrder;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A file's records as they are to be stored, cut into the batches that can each be one transaction. */
public final class Batches implements Iterator<List<Entry>> {
    private static final int RECORDS = 500;

    /** Keeps a batch of very large records within memory. */
    private static final int FIELDS = 50_000;

    private static final int BROKEN_BYTES = 8 << 20;

    private final Iterator<Entry> entries;
    private final ImportSettings settings;
    private final SystemFields system;
    private final @Nullable Ibermarc ibermarc;
    private @Nullable Entry ahead;

    public Batches(Iterator<Entry> file, ImportSettings settings, Practice practice) {
        this.entries = new FileOrder(file);
        this.settings = settings;
        this.system = practice.systemFields();
        this.ibermarc = settings.ibermarc() && !Ibermarc.isFormatOf(practice.profile())
                ? new Ibermarc(practice.profile())
                : null;
    }

    @Override
    public boolean hasNext() {
        return peek() != null;
    }

    private @Nullable Entry peek() {
        if (ahead == null && entries.hasNext()) {
            Entry entry = entries.next();
            ahead = entry instanceof Entry.Read read ? converted(read) : entry;
        }
        return ahead;
    }

    /** Passes over the entries up to this number. */
    public void skipTo(int number) {
        for (Entry entry = peek(); entry != null && entry.number() <= number; entry = peek()) {
            ahead = null;
        }
    }

    /** Its readable records are all of one kind. */
    @Override
    public List<Entry> next() {
        List<Entry> batch = new ArrayList<>();
        Set<Object> keys = new HashSet<>();
        Kind kind = null;
        int fields = 0;
        int bytes = 0;
        for (Entry entry = peek();
                entry != null && batch.size() < RECORDS && fields <= FIELDS && bytes <= BROKEN_BYTES;
                entry = peek()) {
            if (entry instanceof Entry.Read read) {
                List<Object> own = keys(read.record());
                // A record can match, or belong to, only what an earlier batch has stored.
                if (own.stream().anyMatch(keys::contains)
                        || (kind != null && kind != read.record().kind())) {
                    break;
                }
                kind = read.record().kind();
                keys.addAll(own);
                fields += read.record().fields().size();
            } else if (entry instanceof Entry.Rejected broken) {
                bytes += broken.source().length;
            }
            batch.add(entry);
            ahead = null;
        }
        return batch;
    }

    private List<Object> keys(MarcRecord record) {
        List<Object> keys = new ArrayList<>(Matches.identifiers(record, settings.match()));
        system.ownNumber(record)
                .ifPresentOrElse(
                        keys::add, () -> SystemFields.sourceNumber(record).ifPresent(keys::add));
        return keys;
    }

    private Entry converted(Entry.Read read) {
        if (ibermarc == null && !settings.keepNumbers()) {
            return read;
        }
        List<Text> warnings = new ArrayList<>(read.warnings());
        MarcRecord record = ibermarc == null ? read.record() : ibermarc.toMarc21(read.record(), warnings::add);
        if (settings.keepNumbers()) {
            MarcRecord claimed = system.claimed(record);
            if (system.ownNumber(claimed).isEmpty()) {
                warnings.add(Message.of("exchange.noTitn", record.control("001").orElse("")));
            }
            record = claimed;
        }
        return new Entry.Read(read.number(), read.place(), record, warnings);
    }
}
