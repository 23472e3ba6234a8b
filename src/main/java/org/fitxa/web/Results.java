package org.fitxa.web;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.State;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.search.Answer;
import org.fitxa.search.Facet;
import org.fitxa.search.Filter;
import org.fitxa.search.FilterLabels;
import org.fitxa.search.Order;
import org.fitxa.search.Paging;
import org.fitxa.search.Question;
import org.fitxa.search.Search;
import org.fitxa.search.Traits;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A search and its answer, as a page shows them. Every link is the address of another search. */
public record Results(SearchForm form, Answer answer, List<Hit> hits, List<Choice> applied, List<Group> groups) {
    private static final int PAGE_SIZE = 20;
    private static final int VALUES = 20;
    private static final int VALUES_IN_SIGHT = 5;

    /** {@code name} says what the label is a value of, where that is not plain. */
    public record Choice(Text name, Text label, String link, int titles, boolean chosen) {}

    public record Group(Text label, List<Choice> first, List<Choice> rest) {}

    /** Makes results for the pages of patrons and of staff. */
    @Singleton
    public static class Maker {
        private final Search search;
        private final FilterLabels labels;
        private final Practice practice;

        Maker(Search search, FilterLabels labels, Practice practice) {
            this.search = search;
            this.labels = labels;
            this.practice = practice;
        }

        /** {@code fixed} are filters that the page itself stands for, and that cannot be taken off. */
        public Results of(SearchForm form, List<Filter> fixed, @Nullable User reader) {
            Question asked = form.question(reader);
            Answer answer = search.answer(
                    new Question(
                            asked.text(),
                            asked.clauses(),
                            Stream.concat(fixed.stream(), form.filters().stream())
                                    .toList(),
                            reader),
                    new Paging(form.order(), (form.page() - 1) * PAGE_SIZE, PAGE_SIZE, VALUES));
            return new Results(
                    form,
                    answer,
                    answer.titles().stream()
                            .map(title -> Hit.of(title, practice))
                            .toList(),
                    applied(form),
                    answer.facets().stream()
                            .map(group -> group(form, group, answer.total()))
                            .filter(group -> !group.first().isEmpty())
                            .toList());
        }

        private List<Choice> applied(SearchForm form) {
            List<Choice> applied = new ArrayList<>();
            form.boxes().forEach((name, text) -> {
                if (!name.equals(SearchForm.TEXT)) {
                    applied.add(new Choice(
                            Message.of("search.box." + name),
                            boxLabel(name, text),
                            form.with(name, "").link(),
                            0,
                            true));
                }
            });
            Map<Filter, Text> named = labels.of(form.filters());
            form.filters()
                    .forEach(filter -> applied.add(new Choice(
                            filter.facet().label(),
                            named.getOrDefault(filter, reader -> "?"),
                            form.toggling(filter).link(),
                            0,
                            true)));
            return applied;
        }

        private Text boxLabel(String name, String text) {
            Optional<Text> label = switch (name) {
                case "library" ->
                    labels.of(List.of(new Filter(Facet.LIBRARY, text))).values().stream()
                            .findFirst();
                case "material" -> Optional.of(Traits.materialLabel(text));
                case "module" -> practice.profile().module(text).map(CataloguingModule::label);
                case "state" ->
                    Stream.of(State.values())
                            .filter(state -> state.id().equals(text))
                            .map(State::label)
                            .findFirst();
                default -> Optional.empty();
            };
            return label.orElse(reader -> text);
        }
    }

    /** A value that every result has narrows nothing. */
    private static Group group(SearchForm form, Answer.Group group, int total) {
        List<Choice> choices = group.counts().stream()
                .filter(count -> count.titles() < total)
                .map(count -> new Choice(
                        group.facet().label(),
                        count.label(),
                        form.toggling(count.filter()).link(),
                        count.titles(),
                        false))
                .toList();
        int shown = choices.size() <= VALUES_IN_SIGHT + 1 ? choices.size() : VALUES_IN_SIGHT;
        return new Group(group.facet().label(), choices.subList(0, shown), choices.subList(shown, choices.size()));
    }

    public String text() {
        return form.box(SearchForm.TEXT);
    }

    public Text count() {
        return Message.of(answer.total() == 1 ? "search.count.one" : "search.count.many", Words.figure(answer.total()));
    }

    public List<Choice> orders() {
        return Stream.of(Order.values())
                .map(order -> new Choice(
                        order.label(), order.label(), form.sorted(order).link(), 0, order == form.order()))
                .toList();
    }

    public int first() {
        return (form.page() - 1) * PAGE_SIZE + 1;
    }

    public int pages() {
        return (Math.min(answer.total(), Paging.DEEPEST) + PAGE_SIZE - 1) / PAGE_SIZE;
    }

    public Text place() {
        return Message.of("search.pageOf", form.page(), pages());
    }

    public String previous() {
        return form.page() > 1 && pages() > 0
                ? form.onPage(Math.min(form.page() - 1, pages())).link()
                : "";
    }

    public String next() {
        return form.page() < pages() ? form.onPage(form.page() + 1).link() : "";
    }

    public String meantLink() {
        return form.with(SearchForm.TEXT, Objects.requireNonNullElse(answer.meant(), ""))
                .link();
    }
}
