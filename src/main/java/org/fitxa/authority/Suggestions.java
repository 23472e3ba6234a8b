package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;

/** Finds authorities by the start of a heading or variant in either language, and then by its words in any order. */
@Singleton
public class Suggestions {
    private static final int LONGEST_QUERY = 300;
    private static final String LISTED = "role in ('heading', 'variant')";
    /** Of the forms that have the words somewhere, only so many are put in order. */
    private static final int MOST_SORTED = 200;

    private final Database database;

    Suggestions(Database database) {
        this.database = database;
    }

    /** One entry for each concept. {@code subdivided} admits headings that only a subject can have. */
    public List<Listing> find(List<HeadingType> types, String text, boolean subdivided, int limit) {
        String query = Folding.cut(text, LONGEST_QUERY);
        String folded = Keys.folded(query);
        if (folded.isEmpty()) {
            return List.of();
        }
        String[] tags = types.stream().map(HeadingType::tag).toArray(String[]::new);
        String identity = Keys.identity(query);
        return database.transaction(sql -> {
            // The exact heading comes first, so that Peña is not hidden behind a page of Pena.
            List<Listing.Form> forms = new ArrayList<>(sql.list(
                    "select " + Listing.Form.COLUMNS + " from authority_form f where key = ? and type = any(?) and "
                            + LISTED + " order by role, authority limit ?",
                    Listing.Form::read,
                    identity,
                    tags,
                    limit));
            Titn.parse(query)
                    .ifPresent(id -> forms.addAll(sql.list(
                            "select " + Listing.Form.COLUMNS
                                    + " from authority_form f where authority = ? and type = any(?) and role = 'heading'",
                            Listing.Form::read,
                            id,
                            tags)));
            forms.addAll(sql.list(
                    "select " + Listing.Form.COLUMNS
                            + " from unnest(?::text[]) t(type), lateral (select * from authority_form where type = t.type"
                            + " and folded >= ? and folded < ? and " + LISTED + " order by folded limit ?) f"
                            + " order by starts_with(f.filing, ?) desc, f.folded, f.role limit ?",
                    Listing.Form::read,
                    tags,
                    folded,
                    folded + Character.toString(Character.MAX_CODE_POINT),
                    2 * limit,
                    identity,
                    2 * limit));
            if (forms.size() < limit) {
                forms.addAll(byWords(sql, tags, query, limit));
            }
            Map<Integer, Authority> known = Authority.withTwins(
                    sql, forms.stream().map(Listing.Form::authority).toList());
            Set<Integer> concepts = new HashSet<>();
            return Listing.of(
                    sql,
                    forms.stream()
                            .filter(form -> Optional.ofNullable(known.get(form.authority()))
                                    .filter(authority ->
                                            subdivided || !authority.heading().isSubdivided())
                                    .filter(authority -> concepts.add(authority.concept()))
                                    .isPresent())
                            .limit(limit)
                            .toList());
        });
    }

    private static List<Listing.Form> byWords(Sql sql, String[] tags, String query, int limit) {
        // Folded words hold only letters and digits, so they cannot be taken for query syntax. Short ones are
        // mostly articles, which titles are filed without, and would match a large part of the file.
        String words = Folding.words(query).stream()
                .filter(word -> word.length() > 2)
                .map(word -> "'" + word + "':*")
                .collect(Collectors.joining(" & "));
        // The word that is being typed is no article, however short it still is.
        List<String> all = Folding.words(query);
        String last = "'" + all.get(all.size() - 1) + "':*";
        return words.isEmpty()
                ? List.of()
                : sql.list(
                        "with found as materialized (select * from authority_form where words @@ ?::tsquery and "
                                + LISTED + ")"
                                + " select " + Listing.Form.COLUMNS
                                + " from (select * from found where type = any(?) and words @@ ?::tsquery limit ?) f"
                                + " order by length(folded), folded limit ?",
                        Listing.Form::read,
                        words,
                        tags,
                        last,
                        MOST_SORTED,
                        2 * limit);
    }
}
