package org.fitxa.accounts;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The lists of users and libraries that administrators page through. */
@Singleton
public class Directory {
    public static final int PAGE = 50;

    /** Every word that was typed occurs in the text, whatever its case and accents. */
    private static final String MATCHES = """
            not exists (select from unnest(?::text[]) word where strpos(
                lower(regexp_replace(normalize(%s, nfd), '[\\u0300-\\u036f]', '', 'g')), word) = 0)""";

    private static final String MEMBERS = """
            select a.*, l.name library_name, count(*) over () total
            from account a join library l on l.code = a.library where\s""";

    private final Database database;

    public record Member(
            User user, boolean disabled, @Nullable Instant lastLogin) {}

    public record Listed(LibraryDetails library, int users) {}

    public record Choice(String code, String name) {}

    /** {@code number} counts from 1. */
    public record Page<T>(List<T> rows, int number, int total) {
        public int previous() {
            return number - 1;
        }

        public int next() {
            return number + 1;
        }

        public int last() {
            return Math.max(1, (total + PAGE - 1) / PAGE);
        }
    }

    Directory(Database database) {
        this.database = database;
    }

    public Member member(long id) {
        return database.transaction(sql -> sql.first(MEMBERS + "a.id = ?", Directory::member, id))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("accounts.noUser", id)));
    }

    public Page<Member> members(String query, @Nullable Role role, int page) {
        return page(
                MEMBERS + MATCHES.formatted("concat_ws(' ', a.login, a.name, l.code, l.name)")
                        + " and a.role = coalesce(?, a.role) order by a.disabled, a.login",
                Directory::member,
                page,
                words(query),
                role == null ? null : role.name());
    }

    public Page<Listed> libraries(String query, int page) {
        return page(
                """
                select code, name, branches, count(*) over () total, (select count(*) from account where library = code) users
                from (select l.*, array(select name from branch where library = l.code order by name) branches from library l) l
                where\s""" + MATCHES.formatted("concat_ws(' ', code, name, array_to_string(branches, ' '))")
                        + " order by code",
                row -> new Listed(
                        new LibraryDetails(row.getString("code"), row.getString("name"), List.of((String[])
                                row.getArray("branches").getArray())),
                        row.getInt("users")),
                page,
                new Object[] {words(query)});
    }

    public List<Choice> libraryChoices() {
        return database.transaction(sql -> sql.list(
                "select code, name from library order by code", row -> new Choice(row.getString(1), row.getString(2))));
    }

    private <T> Page<T> page(String query, Sql.RowReader<T> reader, int wanted, @Nullable Object... values) {
        int number = Math.max(1, wanted);
        List<Map.Entry<T, Integer>> rows = database.transaction(sql -> sql.list(
                query + " limit " + PAGE + " offset " + (number - 1L) * PAGE,
                row -> Map.entry(reader.read(row), row.getInt("total")),
                values));
        if (rows.isEmpty()) {
            return number == 1 ? new Page<>(List.of(), 1, 0) : page(query, reader, 1, values);
        }
        return new Page<>(
                rows.stream().map(Map.Entry::getKey).toList(),
                number,
                rows.get(0).getValue());
    }

    private static String[] words(String query) {
        return Normalizer.normalize(Names.printable(query), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .split(" ", 8);
    }

    private static Member member(ResultSet row) throws SQLException {
        Timestamp last = row.getTimestamp("last_login_at");
        return new Member(
                new User(
                        row.getLong("id"),
                        row.getString("login"),
                        row.getString("name"),
                        Role.valueOf(row.getString("role")),
                        row.getString("library"),
                        row.getString("library_name"),
                        row.getBoolean("trusted")),
                row.getBoolean("disabled"),
                last == null ? null : last.toInstant());
    }
}
