package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.jobs.Job;
import org.fitxa.jobs.JobKind;
import org.fitxa.jobs.Jobs;
import org.fitxa.jobs.Progress;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/**
 * Builds provisional authorities from the unlinked headings of titles. A first pass makes the pairs that some title
 * vouches for, and a second the headings that are left. Each new authority links its titles as any other does.
 */
@Singleton
public class Harvest implements JobKind {
    private static final String ID = "harvest";
    private static final int TITLES_PER_STEP = 100;
    private static final String PAIRS = "pairs";
    private static final String SINGLES = "singles";

    private final Database database;
    private final SavePath savePath;
    private final Auto auto;

    Harvest(Database database, SavePath savePath, Auto auto) {
        this.database = database;
        this.savePath = savePath;
        this.auto = auto;
    }

    /** Answers the number of the job. */
    public long start(User user) {
        return database.transaction(sql -> {
            Auto.lock(sql);
            if (Jobs.isRunning(sql, ID)) {
                throw new Refusal(Refusal.Cause.IN_USE, Message.of("auto.build.running"));
            }
            return Jobs.start(sql, ID, "", "", 0, user);
        });
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text label() {
        return Message.of("auto.job.harvest");
    }

    @Override
    public Progress step(Sql sql, Job job) {
        if (job.position().isEmpty()) {
            return new Progress(Progress.Next.GO_ON, PAIRS, 0, 2L * list(sql, job));
        }
        boolean pairs = job.position().equals(PAIRS);
        List<Integer> ids = Jobs.take(sql, job, TITLES_PER_STEP);
        if (ids.isEmpty()) {
            return pairs
                    ? new Progress(Progress.Next.GO_ON, SINGLES, job.done(), job.done() + list(sql, job))
                    : Progress.of(job, Progress.Next.FINISH);
        }
        Auto.lock(sql);
        List<MarcRecord> titles = Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                .filter(AuthorityRows::isPublished)
                .sorted(Comparator.comparing(StoredRecord::id))
                .map(StoredRecord::marc)
                .toList();
        Linker linker = new Linker(sql, auto, titles);
        Set<String> made = new HashSet<>();
        List<Change> changes = new ArrayList<>();
        for (MarcRecord title : titles) {
            Evidence evidence = new Evidence(title, auto, linker);
            if (pairs) {
                evidence.pairs().forEach(halves -> changes.addAll(pair(sql, halves, made)));
            } else {
                evidence.singles().stream()
                        .filter(single -> made.add(name(single)))
                        .forEach(single -> changes.addAll(created(List.of(single))));
            }
        }
        savePath.save(sql, changes, Reason.IMPORT, null);
        return new Progress(Progress.Next.GO_ON, job.position(), job.done() + ids.size(), job.total());
    }

    private static int list(Sql sql, Job job) {
        return sql.run("insert into job_item select distinct ?::bigint, bib from loose_heading", job.id());
    }

    private List<Change> pair(Sql sql, List<Evidence.Half> halves, Set<String> made) {
        List<NewAuthority> wanted = halves.stream().map(Evidence.Half::wanted).toList();
        if (wanted.stream().anyMatch(half -> made.contains(name(half)))) {
            return List.of();
        }
        wanted.forEach(half -> made.add(name(half)));
        Authority one = halves.get(0).present();
        Authority other = halves.get(1).present();
        if (one != null && other != null) {
            StoredRecord record =
                    Catalogue.byIds(sql, Kind.AUTHORITY, List.of(one.id())).get(0);
            return made.add(one.titn()) && made.add(other.titn())
                    ? List.of(Change.update(
                            Kind.AUTHORITY, one.id(), record.version(), TwinField.pointing(record.marc(), other, auto)))
                    : List.of();
        }
        Authority present = one == null ? other : one;
        if (present != null) {
            MarcRecord missing = wanted.get(one == null ? 0 : 1)
                    .marc(auto, auto.practice().profile().agency());
            return List.of(Change.create(Kind.AUTHORITY, TwinField.pointing(missing, present, auto)));
        }
        NewAuthority first = wanted.get(0);
        return created(
                name(first).equals(name(wanted.get(1)))
                        ? List.of(new NewAuthority(
                                first.heading(), auto.pairing().both(), List.of(), first.source(), true))
                        : wanted);
    }

    private List<Change> created(List<NewAuthority> halves) {
        return Genres.pointingAtEachOther(halves, auto).stream()
                .map(record -> Change.create(Kind.AUTHORITY, record))
                .toList();
    }

    private static String name(NewAuthority authority) {
        return authority.heading().type() + authority.heading().key();
    }
}
