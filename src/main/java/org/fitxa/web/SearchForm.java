package org.fitxa.web;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Folding;
import org.fitxa.search.Clause;
import org.fitxa.search.Filter;
import org.fitxa.search.Order;
import org.fitxa.search.Question;
import org.fitxa.search.Scope;
import org.fitxa.search.Target;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A search as an address states it. The public pages, the staff's and the API read the same parameters.
 *
 * @param boxes the text of each box that has any, by its parameter
 */
public record SearchForm(String path, Map<String, String> boxes, List<Filter> filters, Order order, int page) {
    public static final String TEXT = "q";
    private static final List<Scope> SCOPES =
            List.of(Scope.TITLE, Scope.AUTHOR, Scope.SUBJECT, Scope.SERIES, Scope.PUBLISHER);
    private static final List<Target.Value> VALUES = List.of(
            Target.Value.UDC,
            Target.Value.LIBRARY,
            Target.Value.MATERIAL,
            Target.Value.STATE,
            Target.Value.MODULE,
            Target.Value.CATALOGUER);
    private static final List<String> YEARS = List.of("from", "to");

    public static SearchForm of(String path, MultivaluedMap<String, String> parameters) {
        Map<String, String> boxes = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(TEXT),
                        SCOPES.stream().map(Scope::id),
                        YEARS.stream(),
                        VALUES.stream().map(SearchForm::name))
                .flatMap(names -> names)
                .forEach(name -> first(parameters, name).ifPresent(text -> boxes.put(name, text)));
        String sort = first(parameters, "sort").orElse(Order.RELEVANCE.id());
        return new SearchForm(
                path,
                boxes,
                parameters.getOrDefault("f", List.of()).stream()
                        .map(SearchForm::clean)
                        .map(Filter::of)
                        .distinct()
                        .toList(),
                Stream.of(Order.values())
                        .filter(order -> order.id().equals(sort))
                        .findFirst()
                        .orElseThrow(() -> malformed("sort", sort)),
                Math.max(1, number(parameters, "page", 1)));
    }

    public static int number(MultivaluedMap<String, String> parameters, String name, int usual) {
        String digits = first(parameters, name).orElse(String.valueOf(usual));
        if (!digits.matches("[0-9]{1,7}")) {
            throw malformed(name, digits);
        }
        return Integer.parseInt(digits);
    }

    private static Refusal malformed(String name, String value) {
        return new Refusal(Refusal.Cause.MALFORMED, Message.of("search.badParameter", name, Folding.cut(value, 40)));
    }

    private static Optional<String> first(MultivaluedMap<String, String> parameters, String name) {
        return Optional.ofNullable(parameters.getFirst(name))
                .map(text -> Folding.cut(clean(text), Question.LONGEST_TEXT))
                .filter(text -> !text.isEmpty());
    }

    private static String clean(String text) {
        return text.replaceAll("\\p{Cntrl}", " ").strip();
    }

    private static String name(Target.Value value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    public static SearchForm filtered(String path, Filter filter) {
        return new SearchForm(path, Map.of(), List.of(filter), Order.RELEVANCE, 1);
    }

    public String box(String name) {
        return boxes.getOrDefault(name, "");
    }

    public boolean isEmpty() {
        return boxes.isEmpty() && filters.isEmpty();
    }

    /** Whether it is the one box and nothing else. */
    public boolean isPlain() {
        return boxes.keySet().equals(Set.of(TEXT)) && filters.isEmpty();
    }

    public Question question(@Nullable User reader) {
        List<Clause> clauses = new ArrayList<>();
        SCOPES.stream()
                .filter(scope -> boxes.containsKey(scope.id()))
                .forEach(scope -> clauses.add(Question.in(scope, box(scope.id()))));
        for (Target.Value value : VALUES) {
            if (boxes.containsKey(name(value))) {
                if (value.isForStaff() && reader == null) {
                    throw new Refusal(Refusal.Cause.NO_LOGIN, Message.of("web.noLogin"));
                }
                clauses.add(new Clause.Sought(value, box(name(value)), false));
            }
        }
        if (YEARS.stream().anyMatch(boxes::containsKey)) {
            clauses.add(new Clause.Sought(Target.Value.YEAR, box("from") + "-" + box("to"), false));
        }
        return new Question(box(TEXT), clauses, filters, reader);
    }

    public SearchForm at(String otherPath) {
        return new SearchForm(otherPath, boxes, filters, order, 1);
    }

    public SearchForm onPage(int other) {
        return new SearchForm(path, boxes, filters, order, other);
    }

    public SearchForm sorted(Order other) {
        return new SearchForm(path, boxes, filters, other, 1);
    }

    /** With this text in a box, or without the box if it is empty. */
    public SearchForm with(String name, String text) {
        Map<String, String> changed = new LinkedHashMap<>(boxes);
        changed.compute(name, (key, old) -> text.isEmpty() ? null : text);
        return new SearchForm(path, changed, filters, order, 1);
    }

    /** With a filter that it lacks, or without one that it has. */
    public SearchForm toggling(Filter filter) {
        List<Filter> changed = new ArrayList<>(filters);
        if (!changed.remove(filter)) {
            changed.add(filter);
        }
        return new SearchForm(path, boxes, changed, order, 1);
    }

    /** What is asked, in a line. */
    public String summary() {
        return Stream.concat(
                        boxes.entrySet().stream()
                                .map(box -> (box.getKey().equals(TEXT) ? "" : box.getKey() + ":") + box.getValue()),
                        filters.stream().map(Filter::token))
                .collect(Collectors.joining(" "));
    }

    public String link() {
        String query = query();
        return query.isEmpty() ? path : path + "?" + query;
    }

    public String query() {
        List<String> parameters = new ArrayList<>();
        boxes.forEach((name, text) -> parameters.add(name + "=" + Words.inUrl(text)));
        filters.forEach(filter -> parameters.add("f=" + Words.inUrl(filter.token())));
        if (order != Order.RELEVANCE) {
            parameters.add("sort=" + order.id());
        }
        if (page > 1) {
            parameters.add("page=" + page);
        }
        return String.join("&", parameters);
    }
}
