package org.fitxa.authority;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A published authority, as linking needs it.
 *
 * @param language as {@link Pairing#languageOf(MarcRecord)} gives it
 * @param twin the number of its other half, or 0
 * @param number the bare control number that it arrived with
 * @param wantedKey with {@code wantedNumber}, what its 7XX names while no record answers to it
 */
public record Authority(
        int id,
        String language,
        Heading heading,
        String text,
        boolean provisional,
        int twin,
        @Nullable String number,
        @Nullable String wantedKey,
        @Nullable String wantedNumber) {

    static final String COLUMNS =
            "a.id, a.type, a.language, a.heading, a.text, a.provisional, a.twin, a.number, a.wanted_key, a.wanted_number";

    /** From a row that starts with {@link #COLUMNS}. */
    static Authority read(ResultSet row) throws SQLException {
        return new Authority(
                row.getInt(1),
                row.getString(3),
                Heading.unpacked(row.getString(2), row.getString(4)),
                row.getString(5),
                row.getBoolean(6),
                row.getInt(7),
                row.getString(8),
                row.getString(9),
                row.getString(10));
    }

    /** Those with these numbers, and their twins. */
    public static Map<Integer, Authority> withTwins(Sql sql, Collection<Integer> ids) {
        Map<Integer, Authority> found = new HashMap<>();
        if (!ids.isEmpty()) {
            Integer[] numbers = ids.toArray(Integer[]::new);
            sql.each(
                    "select " + COLUMNS + " from authority a"
                            + " where id = any(?::integer[] || array(select twin from authority where id = any(?)))",
                    Authority::read,
                    authority -> found.put(authority.id(), authority),
                    numbers,
                    numbers);
        }
        return found;
    }

    /** For a number that a request gives. */
    static Authority require(Sql sql, int id) {
        Authority found = withTwins(sql, List.of(id)).get(id);
        if (found == null) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, Message.of("auto.notPublished", id));
        }
        return found;
    }

    public String type() {
        return heading.type();
    }

    public String titn() {
        return Titn.format(id);
    }

    /** The number that both halves of a pair share. */
    public int concept() {
        return twin == 0 ? id : Math.min(id, twin);
    }
}
