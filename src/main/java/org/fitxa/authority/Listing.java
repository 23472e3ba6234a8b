package org.fitxa.authority;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.database.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A line in a list of headings.
 *
 * @param variant the variant by which the authority is listed here, if it is not listed by its heading
 * @param uses how many titles use it
 */
public record Listing(
        Authority authority,
        @Nullable String variant,
        @Nullable Authority twin,
        List<String> variants,
        List<String> related,
        long uses) {

    private static final int MOST_SHOWN = 5;

    /** The first few, for a line of a list. */
    public List<String> someVariants() {
        return some(variants);
    }

    public List<String> someRelated() {
        return some(related);
    }

    private static List<String> some(List<String> texts) {
        return texts.size() <= MOST_SHOWN
                ? texts
                : Stream.concat(texts.stream().limit(MOST_SHOWN - 1), Stream.of("…"))
                        .toList();
    }

    /** A row of {@code authority_form}. */
    record Form(int authority, String role, String text) {
        static final String COLUMNS = "f.authority, f.role, f.text";

        static Form read(ResultSet row) throws SQLException {
            return new Form(row.getInt(1), row.getString(2), row.getString(3));
        }
    }

    static List<Listing> of(Sql sql, List<Form> forms) {
        List<Integer> ids = forms.stream().map(Form::authority).distinct().toList();
        if (ids.isEmpty()) {
            return List.of();
        }
        Object numbers = ids.toArray(Integer[]::new);
        Map<Integer, Authority> authorities = Authority.withTwins(sql, ids);
        List<Form> references = sql.list(
                "select " + Form.COLUMNS
                        + " from authority_form f where authority = any(?) and role in ('variant', 'related') order by filing",
                Form::read,
                numbers);
        Map<Integer, Long> uses = new HashMap<>();
        sql.each(
                "select authority, count(*) from heading_use where authority = any(?) group by authority",
                row -> Map.entry(row.getInt(1), row.getLong(2)),
                count -> uses.put(count.getKey(), count.getValue()),
                numbers);
        return forms.stream()
                .flatMap(form -> Stream.ofNullable(authorities.get(form.authority()))
                        .map(authority -> new Listing(
                                authority,
                                form.role().equals("variant") ? form.text() : null,
                                authorities.get(authority.twin()),
                                texts(references, authority, "variant"),
                                texts(references, authority, "related"),
                                uses.getOrDefault(authority.id(), 0L))))
                .toList();
    }

    public static Listing of(Sql sql, int id) {
        return of(sql, List.of(new Form(Authority.require(sql, id).id(), "heading", "")))
                .get(0);
    }

    private static List<String> texts(List<Form> forms, Authority authority, String role) {
        return forms.stream()
                .filter(form ->
                        form.authority() == authority.id() && form.role().equals(role))
                .map(Form::text)
                .toList();
    }
}
