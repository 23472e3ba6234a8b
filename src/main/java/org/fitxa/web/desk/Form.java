package org.fitxa.web.desk;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.web.PostedForm;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** A posted form whose names depend on the record that it is about. */
record Form(Map<String, String> values) {
    static final Form EMPTY = new Form(Map.of());

    static Form of(ServerRequestContext request) {
        Map<String, String> values = new LinkedHashMap<>();
        PostedForm.of(request)
                .forEach((name, sent) -> values.put(name, sent.get(0).replace("\r\n", "\n")));
        return new Form(values);
    }

    String text(String name) {
        return values.getOrDefault(name, "");
    }

    /** 0 for what is no number, which no version has. */
    int number(String name) {
        return text(name).matches("[0-9]{1,9}") ? Integer.parseInt(text(name)) : 0;
    }

    /** The values that are not blank, of names that are this prefix and a number, by that number. */
    Map<Integer, String> numbered(String prefix) {
        Map<Integer, String> found = new TreeMap<>();
        values.forEach((name, value) -> {
            if (name.matches(Pattern.quote(prefix) + "-?[0-9]{1,8}") && !value.isBlank()) {
                found.put(Integer.parseInt(name.substring(prefix.length())), value);
            }
        });
        return found;
    }

    boolean has(String name) {
        return !text(name).isEmpty();
    }

    /** The one of these whose name was sent. */
    <T> Optional<T> choice(String name, T[] choices, Function<T, String> id) {
        return Stream.of(choices)
                .filter(each -> id.apply(each).equals(text(name)))
                .findFirst();
    }
}
