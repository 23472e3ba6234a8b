package org.fitxa.exchange.transfer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.fitxa.catalogue.Practice;
import org.fitxa.database.Database;
import org.fitxa.exchange.Batches;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.Progress;
import org.fitxa.text.Failure;

/**
 * The uploaded files that this server is reading. A file cannot be entered half way, so a job's reader is kept from
 * step to step. After a restart, or a step on another server, it reads on to where the job has got.
 */
@Singleton
class Cursors {
    private final Database database;
    private final Practice practice;
    private final Cache<Long, Cursor> open =
            Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(5)).build();

    /** {@code last} is the number of the last entry that it has handed over. */
    record Cursor(Parts parts, RecordReader reader, Batches batches, int last) {}

    Cursors(Database database, Practice practice) {
        this.database = database;
        this.practice = practice;
    }

    /** Hands the job's next batch to {@code work}. A file in no MARC format is one rejection. */
    Progress step(Job job, Transfer transfer, Report report, BiConsumer<Cursor, List<Entry>> work) {
        int done = job.position().isEmpty() ? 0 : Integer.parseInt(job.position());
        // Taken out, so that a step which fails leaves no reader in an unknown state.
        Cursor cursor = open.asMap().remove(job.id());
        try {
            cursor = cursor == null || cursor.last() > done ? opened(transfer) : cursor;
        } catch (Failure failure) {
            report.note(Report.Sort.REJECTED, reader -> transfer.subject(), failure.text(), null);
            return Progress.of(job, Progress.Next.FINISH);
        }
        cursor.batches().skipTo(done);
        List<Entry> entries = cursor.batches().next();
        boolean more = cursor.batches().hasNext();
        work.accept(cursor, entries);
        int last = entries.isEmpty() ? done : entries.get(entries.size() - 1).number();
        if (more) {
            open.put(job.id(), new Cursor(cursor.parts(), cursor.reader(), cursor.batches(), last));
        }
        return new Progress(
                more ? Progress.Next.GO_ON : Progress.Next.FINISH,
                String.valueOf(last),
                cursor.parts().consumed(),
                job.total());
    }

    private Cursor opened(Transfer transfer) {
        Upload upload = transfer.settingsAs(Upload.class);
        Parts parts = new Parts(database, transfer.id());
        try {
            RecordReader reader = RecordReader.open(parts, upload.encoding(), Upload.LARGEST_UNPACKED);
            return new Cursor(parts, reader, new Batches(reader, upload.settings(), practice), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
