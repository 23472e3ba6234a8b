package org.fitxa.review;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Where a published record stands in review: a row of {@code review}.
 *
 * @param since when it entered its state
 * @param cataloguer who answers for it; nobody, until someone edits an imported record
 * @param rules the rules that it broke when it was last saved
 */
public record Standing(
        Kind kind,
        int id,
        State state,
        Instant since,
        @Nullable Long cataloguer,
        String library,
        String module,
        String language,
        int errors,
        int warnings,
        List<String> rules) {
    /** The library or language of a record that gives none. */
    public static final String UNKNOWN = "-";

    static final String COLUMNS =
            "kind, id, state, since, cataloguer, library, module, language, errors, warnings, rules";

    static Standing read(ResultSet row) throws SQLException {
        return new Standing(
                Kind.ofId(row.getString("kind")).orElseThrow(),
                row.getInt("id"),
                State.ofId(row.getString("state")),
                row.getObject("since", OffsetDateTime.class).toInstant(),
                row.getObject("cataloguer", Long.class),
                row.getString("library"),
                row.getString("module"),
                row.getString("language"),
                row.getInt("errors"),
                row.getInt("warnings"),
                List.of((String[]) row.getArray("rules").getArray()));
    }

    @Nullable
    Object[] row() {
        return Sql.row(
                kind.id(),
                id,
                state.id(),
                since,
                cataloguer,
                library,
                module,
                language,
                errors,
                warnings,
                rules.toArray(String[]::new));
    }

    public String titn() {
        return Titn.format(id);
    }

    public Cursor cursor() {
        return new Cursor(since, kind, id);
    }
}
