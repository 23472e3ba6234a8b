package org.fitxa.search;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.authority.Authority;
import org.fitxa.catalogue.Practice;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.holdings.Libraries;
import org.fitxa.marc.Kind;
import org.fitxa.profile.Table;
import org.fitxa.text.Language;
import org.fitxa.text.Text;

/** What the values of facets are called. A pair of authorities answers in the reader's language. */
@Singleton
public class FilterLabels {
    private final Database database;
    private final Map<String, Text> languages = new HashMap<>();

    FilterLabels(Database database, Practice practice) {
        this.database = database;
        for (Table.Entry entry : practice.profile()
                .modules(Kind.BIBLIOGRAPHIC)
                .get(0)
                .table("languages")
                .map(Table::entries)
                .orElse(List.of())) {
            entry.get("code")
                    .ifPresent(code -> languages.put(
                            code,
                            reader -> entry.get(reader.marcCode())
                                    .filter(name -> !name.isEmpty())
                                    .orElse(code)));
        }
    }

    public Text language(String code) {
        return languages.getOrDefault(code, reader -> code);
    }

    public Map<Filter, Text> of(Collection<Filter> filters) {
        return filters.isEmpty() ? Map.of() : database.transaction(sql -> of(sql, filters));
    }

    /** A heading whose authority has gone has no label. */
    Map<Filter, Text> of(Sql sql, Collection<Filter> filters) {
        Map<Integer, Authority> authorities = Authority.withTwins(
                sql, filters.stream().map(Filter::concept).filter(id -> id != 0).toList());
        Map<String, String> libraries = Libraries.names(
                sql,
                filters.stream()
                        .filter(filter -> filter.facet() == Facet.LIBRARY)
                        .map(Filter::value)
                        .toList());
        Map<Filter, Text> labels = new HashMap<>();
        for (Filter filter : filters) {
            String value = filter.value();
            if (filter.concept() != 0) {
                Optional.ofNullable(authorities.get(filter.concept()))
                        .ifPresent(authority -> labels.put(
                                filter,
                                reader -> inLanguage(authority, authorities, reader)
                                        .text()));
            } else {
                labels.put(
                        filter,
                        switch (filter.facet()) {
                            case LANGUAGE -> language(value);
                            case LIBRARY -> reader -> libraries.getOrDefault(value, value);
                            case MATERIAL, AUDIENCE ->
                                Traits.label(filter.facet().id(), value);
                            default -> reader -> filter.isHeading() ? value.replaceFirst("^t", "") : value;
                        });
            }
        }
        return labels;
    }

    /** The half of a pair that is in the reader's language. Failing that, the one that is not in Basque. */
    public static Authority inLanguage(Authority authority, Map<Integer, Authority> authorities, Language reader) {
        Authority twin = authorities.get(authority.twin());
        if (twin == null || authority.language().equals(reader.marcCode())) {
            return authority;
        }
        return twin.language().equals(reader.marcCode()) || authority.language().equals(Language.EU.marcCode())
                ? twin
                : authority;
    }
}
