package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Kinds;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Practice;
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

/** Makes one title of two. All of it happens or none. */
@Singleton
public class TitleMerge {
    private final Database database;
    private final SavePath savePath;
    private final Practice practice;

    /** One of the two titles: the version that was on screen, and the indexes of the fields taken from it. */
    public record Side(int id, int version, Set<Integer> fields) {
        public Side {
            fields = Set.copyOf(fields);
        }

        private void require(StoredRecord title) {
            title.requireVersion(version);
            for (int field : fields) {
                if (field < Comparison.LEADER || field >= title.marc().fields().size()) {
                    throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("history.noSuchField", title.titn(), field));
                }
            }
        }
    }

    TitleMerge(Database database, SavePath savePath, Practice practice) {
        this.database = database;
        this.savePath = savePath;
        this.practice = practice;
    }

    public MergeSheet sheet(StoredRecord winner, StoredRecord loser) {
        if (winner.id() == loser.id()) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("history.mergeWithItself"));
        }
        Stream.of(winner, loser).forEach(title -> Reviewed.require(title, title.version()));
        return MergeSheet.of(winner.marc(), loser.marc(), practice.profile().moduleFor(winner.marc()));
    }

    /** Answers the winner as it then stands, with the findings of the merged fields. */
    public Outcome.Saved merge(Side kept, Side dropped, User user) {
        return database.transaction(sql -> {
            Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, List.of(kept.id(), dropped.id()));
            StoredRecord winner = current(sql, kept.id());
            StoredRecord loser = current(sql, dropped.id());
            kept.require(winner);
            dropped.require(loser);
            MarcRecord merged =
                    sheet(winner, loser).merged(winner.marc(), kept.fields(), loser.marc(), dropped.fields());
            Outcome.Saved saved =
                    save(sql, Change.update(winner.kind(), winner.id(), winner.version(), merged), loser.id(), user);
            // Each step may write either title again.
            savePath.titlesMerged(sql, current(sql, loser.id()), current(sql, winner.id()), user);
            save(
                    sql,
                    Change.delete(
                            loser.kind(), loser.id(), current(sql, loser.id()).version()),
                    winner.id(),
                    user);
            Redirects.add(sql, Kind.BIBLIOGRAPHIC, loser.id(), winner.id());
            return new Outcome.Saved(current(sql, winner.id()), saved.findings(), saved.notes());
        });
    }

    private Outcome.Saved save(Sql sql, Change change, int other, User user) {
        Outcome.Saved saved = (Outcome.Saved) savePath.saveOrThrow(sql, change, Reason.MERGE_TITLES, user);
        VersionNotes.add(sql, saved.record(), VersionNote.about(other));
        return saved;
    }

    private static StoredRecord current(Sql sql, int id) {
        return Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, List.of(id)).stream()
                .filter(record -> !record.deleted())
                .findFirst()
                .orElseThrow(() -> Kinds.notFound(Kind.BIBLIOGRAPHIC, id));
    }
}
