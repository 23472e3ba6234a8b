package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.fitxa.database.Database;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Who logged in, what was refused, and who changed a right. No page changes or removes an entry. */
@ApplicationScoped
public class SecurityLog {
    /** The category under which the entries also go to the server's log. */
    public static final String CATEGORY = "org.fitxa.security";

    public static final Duration KEPT = Duration.ofDays(730);
    private static final Duration REPETITION = Duration.ofMinutes(1);

    private final Database database;

    public record Entry(long id, Instant at, Event kind, String actor, String address, String subject, String detail) {
        public Text inWords() {
            return kind == Event.USER_ADDED || kind == Event.USER_CHANGED
                    ? UserDetails.rightsInWords(detail)
                    : reader -> detail;
        }
    }

    SecurityLog(Database database) {
        this.database = database;
    }

    @Transactional
    public void note(Event kind, Actor by, String subject, String detail) {
        SecurityEvent.add(kind, by, subject, detail);
    }

    /** Notes a refused request, unless the same visitor's last minute has one of its kind: a script could fill the log. */
    @Transactional
    public void noteRefusal(Event kind, Actor by, String request) {
        if (SecurityEvent.count(
                        "at > ?1 and kind = ?2 and actor = ?3 and address = ?4",
                        Instant.now().minus(REPETITION),
                        kind,
                        by.login(),
                        by.address())
                == 0) {
            SecurityEvent.add(kind, by, "", request);
        }
    }

    /** Removes what is older than {@link #KEPT}. */
    void prune() {
        database.run(sql ->
                sql.run("delete from security_event where at < ?", Instant.now().minus(KEPT)));
    }

    /** The latest entries before the one numbered {@code before}. {@code about} is a login, a library code or an address. */
    public List<Entry> latest(@Nullable Event kind, String about, long before, int limit) {
        String name = Names.folded(Names.printable(about));
        List<String> branches = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        // One short walk of an index for each column, however common or rare the name is.
        for (String column : name.isEmpty() ? List.of("''") : List.of("actor", "address", "lower(subject)")) {
            branches.add("(select * from security_event where " + column + " = ? and id < ?"
                    + (kind == null ? "" : " and kind = ?") + " order by id desc limit " + limit + ")");
            values.addAll(kind == null ? List.of(name, before) : List.of(name, before, kind.name()));
        }
        return database.transaction(sql -> sql.list(
                "select * from (" + String.join(" union ", branches) + ") found order by id desc limit " + limit,
                row -> new Entry(
                        row.getLong("id"),
                        row.getTimestamp("at").toInstant(),
                        Event.valueOf(row.getString("kind")),
                        row.getString("actor"),
                        row.getString("address"),
                        row.getString("subject"),
                        row.getString("detail")),
                values.toArray()));
    }
}
