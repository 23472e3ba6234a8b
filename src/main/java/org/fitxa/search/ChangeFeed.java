package org.fitxa.search;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.authority.Heading;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.holdings.Holding;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;

/** Notes which titles a transaction changes, and tells a follower of those that it has not seen. */
@Singleton
public class ChangeFeed implements SaveStep {
    private static final Duration KEPT = Duration.ofDays(7);

    /** A day short of what is kept, which leaves room for any transaction that was running. */
    private static final Duration FOLLOWED = KEPT.minusDays(1);

    /** More than one save rewrites, even that of an authority. */
    private static final int MOST_BY_HAND = 100;

    /** Rows that were copied from another cluster may have numbers which this one has not reached. */
    private static final String NEWEST = "(select txid from change_feed"
            + " where txid < pg_snapshot_xmax(pg_current_snapshot()) order by txid desc limit 1)";

    /** A title, and whether it was one of many, as in an import or a job. */
    record Changed(int title, boolean inBulk) {}

    /**
     * How far a follower has read.
     *
     * @param source the catalogue and the PostgreSQL cluster, whose transaction numbers mean nothing in another
     * @param snapshot the transactions that had ended, as {@code pg_snapshot} writes them
     */
    record Position(String source, String snapshot, Instant at) {
        /** Whether the feed still holds everything between an earlier position and this. */
        boolean follows(Position earlier) {
            return source.equals(earlier.source)
                    && horizon() >= earlier.horizon()
                    && earlier.at.plus(FOLLOWED).isAfter(at);
        }

        private long horizon() {
            return Long.parseLong(snapshot.split(":")[1]);
        }
    }

    @Override
    public void written(Batch batch) {
        int[] titles = IntStream.concat(
                        batch.of(Kind.BIBLIOGRAPHIC).stream().mapToInt(Write::id),
                        batch.of(Kind.HOLDINGS).stream()
                                .flatMap(write -> Stream.concat(
                                        Stream.of(write.marc()),
                                        Stream.ofNullable(write.previous()).map(StoredRecord::marc)))
                                .flatMap(holding -> Holding.title(holding).stream())
                                .mapToInt(Integer::intValue))
                .distinct()
                .toArray();
        if (titles.length > 0) {
            batch.sql().run("insert into change_feed (bib) select unnest(?)", titles);
        }
        for (Write write : batch.of(Kind.AUTHORITY)) {
            Optional.ofNullable(write.previous())
                    .ifPresent(previous -> noteUsers(batch.sql(), write.id(), previous.marc(), write.marc()));
        }
    }

    /** A title is found by the variants and twins of its headings too. One that a new heading rewrites is noted then. */
    private static void noteUsers(Sql sql, int authority, MarcRecord before, MarcRecord after) {
        Predicate<String> differ = tags -> !before.dataFields(tags).equals(after.dataFields(tags));
        String users = "insert into change_feed (bib) select bib from heading_use own where authority = ?";
        if (!Heading.of(before).key().equals(Heading.of(after).key())) {
            return;
        }
        if (differ.test("1XX")
                || differ.test("4XX")
                || !before.first("7XX", '0').equals(after.first("7XX", '0'))) {
            sql.run(users, authority);
        } else if (differ.test("7XX")) {
            sql.run(
                    users
                            + " and not exists (select from heading_use where bib = own.bib and authority = (select twin from authority where id = ?))",
                    authority,
                    authority);
        }
    }

    /**
     * The snapshot is cut off after the newest transaction in the feed. A later number may belong to a transaction that
     * left nothing on the disk, and PostgreSQL gives those out again after a crash.
     */
    static Position now(Sql sql) {
        return sql.list(
                        "select value || '/' || (select system_identifier from pg_control_system()),"
                                + " least(pg_snapshot_xmin(seen), edge) || ':' || edge || ':' || array_to_string(array("
                                + "select running from pg_snapshot_xip(seen) running where running < edge), ','), now()"
                                + " from installation, pg_current_snapshot() seen,"
                                + " (select (coalesce(" + NEWEST + "::text::bigint, 2) + 1)::text::xid8 edge) feed"
                                + " where name = 'identity'",
                        row -> new Position(
                                row.getString(1),
                                row.getString(2),
                                row.getObject(3, OffsetDateTime.class).toInstant()))
                .get(0);
    }

    static void between(Sql sql, Position from, Position to, Consumer<Changed> titles) {
        sql.each(
                "select bib, count(*) over (partition by txid) > " + MOST_BY_HAND
                        + " from change_feed where (txid >= pg_snapshot_xmax(?::pg_snapshot)"
                        + " or txid = any(array(select pg_snapshot_xip(?::pg_snapshot))))"
                        + " and txid < pg_snapshot_xmax(?::pg_snapshot) and pg_visible_in_snapshot(txid, ?::pg_snapshot)",
                row -> new Changed(row.getInt(1), row.getBoolean(2)),
                titles,
                from.snapshot(),
                from.snapshot(),
                to.snapshot(),
                to.snapshot());
    }

    /** The newest transaction stays, since positions are measured by it. */
    static void prune(Sql sql) {
        sql.run(
                "delete from change_feed where noted_at < now() - ? * interval '1 day' and txid <> " + NEWEST,
                KEPT.toDays());
    }
}
