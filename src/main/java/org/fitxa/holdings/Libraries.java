package org.fitxa.holdings;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.database.Sql;

/** What pages of holdings need to know of the network's libraries. */
public final class Libraries {
    public record Named(String code, String name) {}

    private Libraries() {}

    /** The names of those of these codes that the network has. */
    public static Map<String, String> names(Sql sql, Collection<String> codes) {
        Map<String, String> names = new HashMap<>();
        if (!codes.isEmpty()) {
            sql.each(
                    "select code, name from library where code = any(?)",
                    row -> new Named(row.getString(1), row.getString(2)),
                    library -> names.put(library.code(), library.name()),
                    (Object) codes.toArray(String[]::new));
        }
        return names;
    }

    public static List<Named> all(Sql sql) {
        return sql.list(
                "select code, name from library order by code", row -> new Named(row.getString(1), row.getString(2)));
    }

    public static List<String> branches(Sql sql, String library) {
        return sql.list("select name from branch where library = ? order by name", row -> row.getString(1), library);
    }
}
