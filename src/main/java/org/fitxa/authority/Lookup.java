package org.fitxa.authority;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fitxa.catalogue.Redirects;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** What AUTO holds for some headings and numbers, read at once for a whole batch. */
final class Lookup {
    private record Form(int authority, String role, String type, String key) {}

    private final Map<String, List<Form>> forms = new HashMap<>();
    private final Map<Integer, Integer> redirects;
    private final Map<Integer, Authority> authorities;

    Lookup(Sql sql, Collection<String> keys, Collection<Integer> ids) {
        this(sql, ids);
        readForms(sql, keys);
    }

    /** Knows no heading by its words until it has {@link #readForms read} them. */
    Lookup(Sql sql, Collection<Integer> ids) {
        redirects = Redirects.of(sql, Kind.AUTHORITY, ids);
        Set<Integer> wanted = new HashSet<>(ids);
        wanted.addAll(redirects.values());
        authorities = Authority.withTwins(sql, wanted);
    }

    void readForms(Sql sql, Collection<String> keys) {
        Set<Integer> wanted = new HashSet<>();
        if (!keys.isEmpty()) {
            sql.each(
                    "select authority, role, type, key from authority_form where key = any(?) and role <> 'related'",
                    row -> new Form(row.getInt(1), row.getString(2), row.getString(3), row.getString(4)),
                    form -> {
                        forms.computeIfAbsent(form.key(), key -> new ArrayList<>())
                                .add(form);
                        wanted.add(form.authority());
                    },
                    (Object) keys.toArray(String[]::new));
        }
        wanted.removeAll(authorities.keySet());
        authorities.putAll(Authority.withTwins(sql, wanted));
    }

    /** The authority with this number, or the one that it was merged into. */
    Optional<Authority> byId(int id) {
        return Optional.ofNullable(authorities.get(redirects.getOrDefault(id, id)));
    }

    Optional<Authority> twinOf(Authority authority) {
        return Optional.ofNullable(authorities.get(authority.twin()));
    }

    /** The authority, and then its twin if it has one. */
    List<Authority> halves(Authority authority) {
        Authority twin = twinOf(authority).orElse(null);
        return twin == null ? List.of(authority) : List.of(authority, twin);
    }

    /** Whether the authority with this number has this heading now, which can be told without its forms. */
    boolean hasHeading(int id, Heading heading) {
        Authority authority = authorities.get(id);
        return authority != null
                && authority.type().equals(heading.type())
                && authority.heading().key().equals(heading.key());
    }

    /** Whether this is or was a heading or variant of the authority with this number. */
    boolean isFormOf(int id, String key) {
        return forms.getOrDefault(key, List.of()).stream().anyMatch(form -> form.authority() == id);
    }

    /** Whether any authority has these words in any form. */
    boolean knows(Heading heading) {
        return forms.containsKey(heading.key());
    }

    List<Authority> withHeading(Heading heading) {
        return having("heading", heading);
    }

    List<Authority> withVariant(Heading heading) {
        return having("variant", heading);
    }

    private List<Authority> having(String role, Heading heading) {
        return forms.getOrDefault(heading.key(), List.of()).stream()
                .filter(form -> form.role().equals(role) && form.type().equals(heading.type()))
                .flatMap(form -> Stream.ofNullable(authorities.get(form.authority())))
                .distinct()
                .sorted(Comparator.comparing(Authority::id))
                .toList();
    }
}
