package org.fitxa.web.desk;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fitxa.catalogue.Practice;
import org.fitxa.marc.Kind;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.review.Facet;
import org.fitxa.review.Filter;
import org.fitxa.review.Quality;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What the codes in filters and figures stand for. */
@Singleton
public class Names {
    private final Practice practice;
    private final Quality quality;
    private final Map<String, Text> rules = new ConcurrentHashMap<>();

    public record Option(String value, Text label, boolean chosen) {}

    /** A list to filter by. */
    public record Menu(Facet facet, List<Option> options) {}

    Names(Practice practice, Quality quality) {
        this.practice = practice;
        this.quality = quality;
    }

    static Text plain(String text) {
        return language -> text;
    }

    Text module(String id) {
        return practice.profile().module(id).map(CataloguingModule::label).orElse(plain(id));
    }

    Text rule(String id) {
        if (rules.isEmpty()) {
            Map<String, Text> all = new HashMap<>();
            practice.profile()
                    .modules()
                    .forEach(module ->
                            practice.rules().list(module).forEach(rule -> all.put(rule.id(), rule.description())));
            rules.putAll(all);
        }
        return rules.getOrDefault(id, plain(""));
    }

    List<Menu> menus(Filter filter, Facet... facets) {
        return Arrays.stream(facets).map(facet -> menu(filter, facet)).toList();
    }

    private Menu menu(Filter filter, Facet facet) {
        Map<String, Text> labels = new LinkedHashMap<>();
        if (facet != Facet.STATE) {
            labels.put("", Message.of("review.any"));
        }
        facet.choices().forEach(choice -> labels.put(choice, Message.of("review." + facet.id() + "." + choice)));
        switch (facet) {
            case LIBRARY -> quality.libraryNames().forEach((code, name) -> labels.put(code, plain(code + " " + name)));
            case CATALOGUER -> quality.cataloguerNames().forEach((login, name) -> labels.put(login, plain(name)));
            case MODULE ->
                practice.profile().modules().stream()
                        .filter(module -> module.kind() != Kind.HOLDINGS)
                        .forEach(module -> labels.put(module.id(), module.label()));
            case LANGUAGE ->
                Stream.concat(practice.profile().languages().stream(), quality.queueLanguages().stream())
                        .forEach(code -> labels.put(code, plain(code)));
            case RULE ->
                quality.rules(Filter.QUEUE.with(Facet.STATE, filter.get(Facet.STATE))).stream()
                        .map(Quality.Count::key)
                        .sorted()
                        .forEach(id -> labels.put(id, plain(id)));
            case STATE, KIND, AGE, FINDINGS -> {}
        }
        String chosen = filter.get(facet);
        labels.putIfAbsent(chosen, plain(chosen));
        return new Menu(
                facet,
                labels.entrySet().stream()
                        .map(entry -> new Option(
                                entry.getKey(), entry.getValue(), entry.getKey().equals(chosen)))
                        .toList());
    }
}
