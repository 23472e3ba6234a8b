package org.fitxa.accounts;

import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * Slows password guessing, with counts that all servers share. It never counts by login alone, which would let a
 * stranger lock a cataloguer out.
 */
@Singleton
class LoginThrottle {
    private static final int FOR_ONE_LOGIN = 10;
    private static final int FOR_ALL_LOGINS = 100;
    private static final long PAUSE_SECONDS = 60;
    private static final long MEMORY_SECONDS = 15 * 60;

    private final Database database;
    private final RefusedLogins refused;

    record Attempt(String login, String address) {
        String pair() {
            return Tokens.hash(login + " " + address);
        }
    }

    private record Count(String source, int failures, boolean recent) {}

    LoginThrottle(Database database, RefusedLogins refused) {
        this.database = database;
        this.refused = refused;
    }

    /** Refuses an attempt during a pause. Otherwise it answers whether the login has failures to its name. */
    boolean admit(Attempt attempt) {
        List<Count> counts = database.transaction(sql -> sql.list(
                """
                select source, failures, last_at > now() - ? * interval '1 second'
                from login_failure where source in (?, ?) and forget_at > now()""",
                row -> new Count(row.getString(1), row.getInt(2), row.getBoolean(3)),
                PAUSE_SECONDS,
                attempt.pair(),
                attempt.address()));
        for (Count count : counts) {
            int limit = count.source().equals(attempt.address()) ? FOR_ALL_LOGINS : FOR_ONE_LOGIN;
            if (count.recent() && count.failures() >= limit) {
                refused.note(RefusedLogins.Cause.PAUSED);
                throw new Refusal(Refusal.Cause.TOO_OFTEN, Message.of("accounts.throttled", limit, PAUSE_SECONDS));
            }
        }
        return counts.stream().anyMatch(count -> count.source().equals(attempt.pair()));
    }

    /** Counts a wrong password, and answers whether it begins a pause. */
    boolean fail(Attempt attempt) {
        database.run(sql -> sql.run("""
                delete from login_failure where source in
                    (select source from login_failure where forget_at <= now() for update skip locked)"""));
        return database.transaction(sql -> {
            int ofLogin = count(sql, attempt.pair(), true);
            // A whole library may share an address, so its count starts afresh even while mistakes go on.
            int ofAddress = count(sql, attempt.address(), false);
            return ofLogin >= FOR_ONE_LOGIN || ofAddress >= FOR_ALL_LOGINS;
        });
    }

    void forgive(Attempt attempt) {
        database.run(sql -> sql.run("delete from login_failure where source = ?", attempt.pair()));
    }

    private static int count(Sql sql, String source, boolean extendsMemory) {
        return sql.first("""
                        insert into login_failure as kept values (?, 1, now(), now() + ? * interval '1 second')
                        on conflict (source) do update set failures = kept.failures + 1, last_at = now(),
                            forget_at = case when ? then excluded.forget_at else kept.forget_at end
                        returning failures""", row -> row.getInt(1), source, MEMORY_SECONDS, extendsMemory)
                .orElseThrow();
    }
}
