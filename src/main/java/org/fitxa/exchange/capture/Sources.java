package org.fitxa.exchange.capture;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.accounts.Actor;
import org.fitxa.accounts.Event;
import org.fitxa.accounts.SecurityLog;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** The sources that administrators have listed. */
@Singleton
public class Sources {
    private static final String COLUMNS = """
            name, enabled, protocol, address, database, login, password, schema, encoding, agency, seconds,
            isbn_index, issn_index, title_index, author_index""";
    private static final String VALUES = "?" + ", ?".repeat(COLUMNS.split(",", -1).length - 1);

    private final Database database;
    private final SecurityLog log;

    Sources(Database database, SecurityLog log) {
        this.database = database;
        this.log = log;
    }

    public List<Source> all() {
        return database.transaction(sql -> sql.list("select * from source order by lower(name)", Sources::read));
    }

    public List<Source> enabled() {
        return all().stream().filter(Source::enabled).toList();
    }

    public Source get(int id) {
        return database.transaction(sql -> sql.first("select * from source where id = ?", Sources::read, id))
                .orElseThrow(Sources::gone);
    }

    static Refusal gone() {
        return new Refusal(Refusal.Cause.NOT_FOUND, Message.of("sources.gone"));
    }

    /**
     * The typed settings, ready for use. A form never shows the password, so an empty box keeps the stored one, though
     * not for another address: that would hand it to whoever is there.
     */
    public Source checked(Source typed) {
        SourceCheck.require(typed);
        if (typed.login().isEmpty()) {
            return typed.withPassword("");
        }
        if (typed.id() == 0 || !typed.password().isEmpty()) {
            return typed;
        }
        Source stored = get(typed.id());
        if (!stored.password().isEmpty() && !stored.address().equals(typed.address())) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("sources.passwordAgain"));
        }
        return typed.withPassword(stored.password());
    }

    /** Adds or changes a source, and answers its number. */
    public int save(Source typed, Actor by) {
        Source source = checked(typed);
        int id = database.transaction(sql -> {
            sql.run("select pg_advisory_xact_lock(hashtext('sources'))");
            if (sql.first(
                            "select id from source where lower(name) = lower(?) and id <> ?",
                            row -> row.getInt(1),
                            source.name(),
                            source.id())
                    .isPresent()) {
                throw new Refusal(Refusal.Cause.IN_USE, Message.of("sources.nameTaken", source.name()));
            }
            sql.run("update source_answer set reusable = false where source = ?", source.id());
            return write(sql, source).orElseThrow(Sources::gone);
        });
        log.note(source.id() == 0 ? Event.SOURCE_ADDED : Event.SOURCE_CHANGED, by, source.name(), source.toString());
        return id;
    }

    public void delete(int id, Actor by) {
        Source source = get(id);
        database.run(sql -> sql.run("delete from source where id = ?", id));
        log.note(Event.SOURCE_DELETED, by, source.name(), source.toString());
    }

    private static Optional<Integer> write(Sql sql, Source source) {
        List<Object> values = new ArrayList<>(List.of(
                source.name(),
                source.enabled(),
                source.protocol().name(),
                source.address(),
                source.database(),
                source.login(),
                source.password(),
                source.schema(),
                source.encoding(),
                source.agency(),
                source.seconds()));
        Stream.of(Index.values()).map(source::typedIndex).forEach(values::add);
        String statement = "insert into source (" + COLUMNS + ") values (" + VALUES + ")";
        if (source.id() != 0) {
            statement = "update source set (" + COLUMNS + ") = (" + VALUES + ") where id = ?";
            values.add(source.id());
        }
        return sql.first(statement + " returning id", row -> row.getInt(1), values.toArray());
    }

    static Source read(ResultSet row) throws SQLException {
        Map<Index, String> indexes = new EnumMap<>(Index.class);
        for (Index index : Index.values()) {
            indexes.put(index, row.getString(index.id() + "_index"));
        }
        return new Source(
                row.getInt("id"),
                row.getString("name"),
                row.getBoolean("enabled"),
                Protocol.valueOf(row.getString("protocol")),
                row.getString("address"),
                row.getString("database"),
                row.getString("login"),
                row.getString("password"),
                row.getString("schema"),
                row.getString("encoding"),
                row.getString("agency"),
                row.getInt("seconds"),
                indexes);
    }
}
