package org.fitxa.exchange.capture;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.formats.MarcJson;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** Searches a source for a cataloguer, and keeps what it finds where every server can fetch it. */
@Singleton
public class Candidates {
    private static final Duration KEPT = Duration.ofDays(1);

    /** Long enough for Back from a comparison not to ask the sources again. */
    private static final Duration REUSED = Duration.ofMinutes(10);

    private static final int MOST_ANSWERS_EACH = 300;

    private final Database database;
    private final Sources sources;
    private final Gateway gateway;

    /** A page of a source's hits. {@code next} is where the next one starts, or 0. */
    public record Found(int total, int next, List<Candidate> candidates, List<Text> notes) {}

    private record Stored(long id, int total, int next) {}

    Candidates(Database database, Sources sources, Gateway gateway) {
        this.database = database;
        this.sources = sources;
        this.gateway = gateway;
    }

    /** The page that starts at position {@code from}, or a {@link Failure} that says why the source gave none. */
    public Found search(int sourceId, Inquiry inquiry, int from, User user) {
        Source source =
                Optional.of(sources.get(sourceId)).filter(Source::enabled).orElseThrow(Sources::gone);
        if (from < 1 || from > Reply.LAST_POSITION) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("capture.position", Reply.LAST_POSITION));
        }
        String question = inquiry.terms() + " " + from;
        return database.transaction(sql -> sql.first(
                                """
                                select id, total, next from source_answer
                                where account = ? and source = ? and question = ? and reusable and asked_at > ?""",
                                row -> new Stored(row.getLong(1), row.getInt(2), row.getInt(3)),
                                user.id(),
                                source.id(),
                                question,
                                Instant.now().minus(REUSED))
                        .map(answer -> found(sql, source, answer, List.of())))
                .orElseGet(() -> keep(source, question, gateway.ask(source, inquiry, from, user.id()), user));
    }

    public Candidate get(String id, User user) {
        return database.transaction(sql -> sql.first(
                        """
                        select r.id as candidate, r.marc, s.* from source_record r
                        join source_answer a on a.id = r.answer join source s on s.id = a.source
                        where r.id = ? and a.account = ? and a.asked_at > ?""",
                        row -> new Candidate(
                                row.getLong("candidate"), Sources.read(row), MarcJson.fromJson(row.getString("marc"))),
                        id.matches("[0-9]{1,18}") ? Long.parseLong(id) : 0,
                        user.id(),
                        Instant.now().minus(KEPT)))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("capture.expired")));
    }

    private Found keep(Source source, String question, Reply reply, User user) {
        return database.transaction(sql -> {
            prune(sql, user);
            long id = sql.first(
                            """
                            insert into source_answer (source, account, question, reusable, total, next)
                            select id, ?, ?, ?, ?, ? from source where id = ? for key share returning id""",
                            row -> row.getLong(1),
                            user.id(),
                            question,
                            reply.notes().isEmpty() && reply.total() > 0,
                            reply.total(),
                            reply.next(),
                            source.id())
                    .orElseThrow(Sources::gone);
            sql.batch(
                    "insert into source_record (answer, marc) values (?, ?::json)",
                    reply.records(),
                    record -> Sql.row(id, MarcJson.toJson(record)));
            return found(sql, source, new Stored(id, reply.total(), reply.next()), reply.notes());
        });
    }

    /** Several sources answer at once, and none need wait for another's clearing. */
    private static void prune(Sql sql, User user) {
        sql.run("""
                delete from source_answer where id in (
                    select id from source_answer
                    where asked_at < ? or id in (select id from source_answer where account = ? order by id desc offset ?)
                    for update skip locked)""", Instant.now().minus(KEPT), user.id(), MOST_ANSWERS_EACH);
    }

    private static Found found(Sql sql, Source source, Stored answer, List<Text> notes) {
        List<Candidate> candidates = sql.list(
                "select id, marc from source_record where answer = ? order by id",
                row -> new Candidate(row.getLong(1), source, MarcJson.fromJson(row.getString(2))),
                answer.id());
        return new Found(answer.total(), answer.next(), candidates, notes);
    }
}
