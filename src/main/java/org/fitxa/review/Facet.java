package org.fitxa.review;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What the queue can be filtered by. */
public enum Facet {
    STATE("pending", "returned", "validated", Facet.ALL),
    KIND("bibs", "authorities"),
    LIBRARY,
    MODULE,
    LANGUAGE,
    CATALOGUER,
    RULE,
    AGE(Arrays.stream(Age.values()).map(Age::id).toArray(String[]::new)),
    FINDINGS("errors", "clean");

    /** The state that stands for the whole published catalogue. */
    public static final String ALL = "all";

    private final String choices;

    Facet(String... choices) {
        this.choices = String.join(" ", choices);
    }

    /** Its name in an address. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Message.of("review.facet." + id());
    }

    /** The only values that it takes, or none if it takes any. */
    public List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" "));
    }
}
