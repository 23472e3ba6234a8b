package org.fitxa.accounts;

import org.fitxa.database.Sql;

/** Someone who has logged in. {@code library} is the code that goes into 040 and 852. */
public record User(long id, String login, String name, Role role, String library, String libraryName, boolean trusted) {
    public boolean is(Role wanted) {
        return role.includes(wanted);
    }

    /** For work that goes on in someone's name after their request has ended. */
    public static User byId(Sql sql, long id) {
        return sql.list(
                        "select login, a.name, role, code, l.name, trusted from account a join library l on l.code = a.library where id = ?",
                        row -> new User(
                                id,
                                row.getString(1),
                                row.getString(2),
                                Role.valueOf(row.getString(3)),
                                row.getString(4),
                                row.getString(5),
                                row.getBoolean(6)),
                        id)
                .get(0);
    }
}
