package org.fitxa.exchange.transfer;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.authority.Heading;
import org.fitxa.catalogue.Folding;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.exchange.ExportSettings;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.exchange.transfer.Transfer.Phase;
import org.fitxa.exchange.transfer.Transfer.Sort;
import org.fitxa.formats.Encoding;
import org.fitxa.jobs.Jobs;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Starts transfers, and moves them from phase to phase. Supervisors see all of them, and others their own. */
@Singleton
public class Transfers {
    public static final int DAYS_KEPT = 7;
    private static final int MOST_OPEN = 20;
    private static final int LISTED = 50;

    private final Database database;
    private final Jobs jobs;

    Transfers(Database database, Jobs jobs) {
        this.database = database;
        this.jobs = jobs;
    }

    public Transfer get(long id, User reader) {
        return database.transaction(sql -> get(sql, id, reader));
    }

    private static Transfer get(Sql sql, long id, User reader) {
        return Transfer.find(sql, id)
                .filter(transfer ->
                        reader.is(Role.SUPERVISOR) || transfer.startedBy().id() == reader.id())
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("transfer.notFound", id)));
    }

    public List<Transfer> latest(User reader) {
        return database.transaction(sql -> sql.list(
                "select id from transfer where ? or started_by = ? order by id desc limit ?",
                row -> get(sql, row.getLong(1), reader),
                reader.is(Role.SUPERVISOR),
                reader.id(),
                LISTED));
    }

    public long beginUpload(String name, Upload upload, User user) {
        return database.transaction(sql -> create(sql, Sort.IMPORT, name, upload, user));
    }

    private static long create(Sql sql, Sort sort, String subject, Object settings, User user) {
        String old =
                " t.started_at < now() - ? * interval '1 day' and not exists (select from job where id = t.job and state in ('running', 'failed'))";
        sql.run("delete from transfer t where phase in ('upload', 'preview') and" + old, DAYS_KEPT);
        sql.run("delete from transfer_part using transfer t where t.id = transfer and" + old, DAYS_KEPT);
        if (sql.list(
                                "select 1 from transfer t left join job j on j.id = t.job where t.started_by = ? and (phase in ('upload', 'preview') or state = 'running')",
                                row -> true,
                                user.id())
                        .size()
                >= MOST_OPEN) {
            throw new Refusal(Refusal.Cause.TOO_OFTEN, Message.of("transfer.tooMany", MOST_OPEN));
        }
        return sql.list(
                        "insert into transfer (sort, subject, settings, phase, started_by) values (?, ?, ?, 'upload', ?) returning id",
                        row -> row.getLong(1),
                        sort.id(),
                        Folding.cut(Heading.plain(subject), 300),
                        Transfer.json(settings),
                        user.id())
                .get(0);
    }

    /** A part that is sent twice counts once. */
    public void addPart(long id, int number, byte[] bytes, User user) {
        change(id, user, transfer -> transfer.phase() == Phase.UPLOAD, (sql, transfer) -> {
            if (bytes.length == 0 || transfer.settingsAs(Upload.class).lengthOf(number) != bytes.length) {
                throw new Refusal(Refusal.Cause.MALFORMED, Message.of("transfer.badPart", number, bytes.length));
            }
            Parts.put(sql, id, number, bytes);
        });
    }

    /** Reads the whole file with these settings, and stores nothing. */
    public void preview(long id, @Nullable Encoding encoding, ImportSettings settings, User user) {
        change(
                id,
                user,
                transfer -> transfer.phase() == Phase.UPLOAD || transfer.phase() == Phase.PREVIEW,
                (sql, transfer) -> {
                    Upload upload = new Upload(transfer.settingsAs(Upload.class).size(), encoding, settings);
                    if (Parts.size(sql, id) != upload.size()) {
                        throw new Refusal(Refusal.Cause.IN_USE, Message.of("transfer.incomplete"));
                    }
                    Optional.ofNullable(transfer.job()).ifPresent(job -> Jobs.cancel(sql, job.id()));
                    Report.clear(sql, id, Phase.PREVIEW);
                    sql.run("update transfer set settings = ? where id = ?", Transfer.json(upload), id);
                    enter(sql, transfer, Phase.PREVIEW, PreviewJob.ID, upload.size(), user);
                });
    }

    public void runImport(long id, User user) {
        change(
                id,
                user,
                transfer -> transfer.hasFinished(Phase.PREVIEW),
                (sql, transfer) -> enter(
                        sql,
                        transfer,
                        Phase.RUN,
                        ImportJob.ID,
                        transfer.settingsAs(Upload.class).size(),
                        user));
    }

    /** {@code titles} are those that a search found; without them, the settings choose. */
    public long export(String subject, ExportSettings settings, int @Nullable [] titles, User user) {
        return database.transaction(
                sql -> run(sql, create(sql, Sort.EXPORT, subject, settings, user), ExportJob.ID, titles, user));
    }

    public long edit(String subject, BatchEdit edit, int[] titles, User user) {
        return database.transaction(
                sql -> run(sql, create(sql, Sort.EDIT, subject, edit, user), EditJob.ID, titles, user));
    }

    private static long run(Sql sql, long id, String kind, int @Nullable [] titles, User user) {
        long job = enter(
                sql, get(sql, id, user), Phase.RUN, kind, titles == null ? ExportJob.NOT_LISTED : titles.length, user);
        if (titles != null) {
            Jobs.add(sql, job, titles);
        }
        return id;
    }

    public void undo(long id, User user) {
        change(
                id,
                user,
                Transfer::canBeUndone,
                (sql, transfer) -> enter(sql, transfer, Phase.UNDO, UndoJob.ID, Changes.count(sql, id), user));
    }

    /** What it has done stays done, until it is undone. */
    public void stop(long id, User user) {
        Optional.ofNullable(get(id, user).job()).ifPresent(job -> jobs.cancel(job.id()));
    }

    public void resume(long id, User user) {
        Optional.ofNullable(get(id, user).job()).ifPresent(job -> jobs.resume(job.id()));
    }

    /** Only what has changed no record can be thrown away. */
    public void discard(long id, User user) {
        change(
                id,
                user,
                transfer -> transfer.sort() == Sort.EXPORT || transfer.phase().compareTo(Phase.RUN) < 0,
                (sql, transfer) -> {
                    Optional.ofNullable(transfer.job()).ifPresent(job -> Jobs.cancel(sql, job.id()));
                    sql.run("delete from transfer where id = ?", id);
                });
    }

    private static long enter(Sql sql, Transfer transfer, Phase phase, String kind, long total, User user) {
        long job = Jobs.start(sql, kind, transfer.subject(), String.valueOf(transfer.id()), total, user);
        sql.run("update transfer set phase = ?, job = ? where id = ?", phase.id(), job, transfer.id());
        return job;
    }

    /** Takes turns, so that a button pressed twice starts one job. The lock leaves a running step free to add its notes. */
    private void change(long id, User user, Predicate<Transfer> ready, BiConsumer<Sql, Transfer> work) {
        database.run(sql -> {
            sql.run("select from transfer where id = ? for no key update", id);
            Transfer transfer = get(sql, id, user);
            if (!ready.test(transfer)) {
                throw new Refusal(Refusal.Cause.IN_USE, Message.of("transfer.notNow", transfer.standing()));
            }
            work.accept(sql, transfer);
        });
    }
}
