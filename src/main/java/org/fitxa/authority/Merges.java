package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.Redirects;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Merges authorities. The loser's number leads to the winner from then on. */
@Singleton
public class Merges {
    private final Database database;
    private final SavePath savePath;
    private final Auto auto;

    Merges(Database database, SavePath savePath, Auto auto) {
        this.database = database;
        this.savePath = savePath;
        this.auto = auto;
    }

    public MergePlan preview(int loser, int winner) {
        return database.transaction(sql -> MergePlan.of(sql, loser, winner, auto));
    }

    /** {@code versions} are those of a preview, which must still hold; or nothing, to merge the records as they stand. */
    public MergePlan merge(int loser, int winner, @Nullable String versions, User user) {
        return database.transaction(sql -> {
            Auto.lock(sql);
            MergePlan plan = MergePlan.of(sql, loser, winner, auto);
            if (versions != null && !versions.equals(plan.versions())) {
                throw new Refusal(Refusal.Cause.STALE, Message.of("auto.merge.stale"));
            }
            carryOut(new Batch(savePath, sql, Reason.MERGE, user, List.of()), plan, auto);
            return plan;
        });
    }

    static void carryOut(Batch batch, MergePlan plan, Auto auto) {
        Sql sql = batch.sql();
        save(
                batch,
                plan.steps().stream()
                        .flatMap(step -> step.losers().stream())
                        .map(loser -> Change.delete(Kind.AUTHORITY, loser.id(), loser.version()))
                        .toList());
        Set<Integer> affected = new TreeSet<>();
        Map<Heading, Heading> renamed = new HashMap<>();
        List<Change> kept = new ArrayList<>();
        Authority adopted = plan.adopted();
        for (MergePlan.Step step : plan.steps()) {
            int winner = step.winner().id();
            affected.add(winner);
            MarcRecord marc = adopted == null ? step.merged() : TwinField.pointing(step.merged(), adopted, auto);
            kept.add(Change.update(Kind.AUTHORITY, winner, step.version(), marc));
            for (StoredRecord loser : step.losers()) {
                Redirects.add(sql, Kind.AUTHORITY, loser.id(), winner);
                sql.run("update authority_form set authority = ? where authority = ?", winner, loser.id());
                sql.run(
                        "insert into heading_use select ?, bib from heading_use where authority = ? on conflict do nothing",
                        winner,
                        loser.id());
                sql.run("delete from heading_use where authority = ?", loser.id());
                renamed.put(Heading.of(loser.marc()), step.winner().heading());
                // A title that is being saved at this moment may still be counted under the loser.
                affected.add(loser.id());
            }
        }
        save(batch, kept);
        Optional.ofNullable(adopted).ifPresent(twin -> affected.add(twin.id()));
        References.follow(batch, renamed, auto);
        Propagation.start(batch, affected, plan.winner().text(), true);
    }

    private static void save(Batch batch, List<Change> changes) {
        for (Outcome outcome : batch.alsoSave(changes, Reason.MERGE)) {
            if (outcome instanceof Outcome.Refused refused) {
                throw refused.refusal();
            }
        }
    }
}
