package org.fitxa.authority;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fitxa.database.Sql;

/** The headings that authorities refer to by 5XX, and those that refer to them. */
public final class SeeAlso {
    private static final int MOST_EACH = 30;

    private SeeAlso() {}

    /** Only those that some title uses, so that no reference leads to an empty page. */
    public static Map<Integer, List<Authority>> of(Sql sql, Collection<Integer> ids) {
        Map<Integer, List<Authority>> related = new HashMap<>();
        if (!ids.isEmpty()) {
            sql.each(
                    "select " + Authority.COLUMNS
                            + ", asked from unnest(?) asked, lateral (select distinct other.authority from authority_form own"
                            + " join authority_form other on other.key = own.key and other.type = own.type and other.authority <> asked"
                            + " where own.authority = asked and (own.role, other.role) in (('related', 'heading'), ('heading', 'related'))"
                            + " and exists (select from heading_use where authority = other.authority) limit ?) found"
                            + " join authority a on a.id = found.authority order by a.text",
                    row -> Map.entry(row.getInt("asked"), Authority.read(row)),
                    entry -> {
                        List<Authority> others = related.computeIfAbsent(entry.getKey(), id -> new ArrayList<>());
                        if (others.stream()
                                .noneMatch(other ->
                                        other.concept() == entry.getValue().concept())) {
                            others.add(entry.getValue());
                        }
                    },
                    ids.toArray(Integer[]::new),
                    MOST_EACH);
        }
        return related;
    }
}
