package org.fitxa.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.State;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A choice of records under review. It always has a state, and each other facet narrows it. */
public record Filter(Map<Facet, String> values) {
    public static final Filter QUEUE = new Filter(Map.of(Facet.STATE, State.PENDING.id()));
    public static final Filter CATALOGUE = QUEUE.with(Facet.STATE, Facet.ALL);

    /** A condition on {@code review}, and the values of its parameters. */
    record Condition(String sql, List<Object> parameters) {
        Object[] followedBy(Object... more) {
            return Stream.concat(parameters.stream(), Arrays.stream(more)).toArray();
        }
    }

    public Filter {
        values = Collections.unmodifiableMap(new EnumMap<>(values));
        values.forEach((facet, value) -> {
            if (!facet.choices().isEmpty() && !facet.choices().contains(value)) {
                throw new Refusal(
                        Refusal.Cause.MALFORMED,
                        Message.of("review.badFilter", facet.id(), value, String.join(", ", facet.choices())));
            }
        });
    }

    /** Narrowed by those of these facets that a request gives. */
    public Filter asked(Function<String, @Nullable String> parameters, Facet... facets) {
        Filter filter = this;
        for (Facet facet : facets) {
            String value = Objects.requireNonNullElse(parameters.apply(facet.id()), "")
                    .replace('\0', ' ')
                    .strip();
            filter = value.isEmpty() ? filter : filter.with(facet, value);
        }
        return filter;
    }

    public Filter with(Facet facet, String value) {
        Map<Facet, String> changed = new EnumMap<>(values);
        changed.put(facet, value);
        return new Filter(changed);
    }

    /** Empty for a facet that is not set. */
    public String get(Facet facet) {
        return values.getOrDefault(facet, "");
    }

    /** As the query of an address. */
    public String query() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey().id() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** It suits {@code review_tally} too, as long as only state, library and module are set. */
    Condition condition() {
        List<String> parts = new ArrayList<>();
        List<Object> parameters = new ArrayList<>();
        values.forEach((facet, value) -> {
            // A value from a closed list is written out, so that the queue's partial index is always seen to apply.
            parts.add(
                    switch (facet) {
                        case STATE -> value.equals(Facet.ALL) ? "true" : "state = '" + value + "'";
                        case KIND -> "kind = '" + value + "'";
                        case AGE -> Age.ofId(value).condition();
                        case FINDINGS -> value.equals("errors") ? "errors > 0" : "errors = 0";
                        case LIBRARY, MODULE, LANGUAGE -> facet.id() + " = ?";
                        case CATALOGUER -> "cataloguer = (select id from account where login = ?)";
                        case RULE -> "rules @> array[?::text]";
                    });
            if (facet.choices().isEmpty()) {
                parameters.add(value);
            }
        });
        return new Condition(String.join(" and ", parts), parameters);
    }
}
