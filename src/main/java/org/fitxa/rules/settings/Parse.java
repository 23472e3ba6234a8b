package org.fitxa.rules.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.fitxa.profile.Node;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.text.Message;

/** Reads the plainer values of a rule, saying where a mistake is. */
public final class Parse {
    private Parse() {}

    public static Pattern pattern(Node node) {
        return pattern(node.text(), node);
    }

    static Pattern pattern(String expression, Node node) {
        try {
            return Pattern.compile(expression, Pattern.UNICODE_CHARACTER_CLASS | Pattern.DOTALL);
        } catch (PatternSyntaxException e) {
            throw node.mistake(Message.of("rules.mistake.badPattern", e.getDescription()));
        }
    }

    public static char code(Node node) {
        if (!node.text().matches("[a-z0-9]")) {
            throw node.mistake(Message.of("profile.badSubfield", node.text()));
        }
        return node.text().charAt(0);
    }

    /** Subfield codes run together, such as {@code anp}. */
    public static String codes(Node node) {
        if (!node.text().matches("[a-z0-9]+")) {
            throw node.mistake(Message.of("profile.badSubfield", node.text()));
        }
        return node.text();
    }

    /** At least one word. */
    public static List<String> words(Node node) {
        if (node.words().isEmpty()) {
            throw node.mistake(Message.of("profile.expectedText"));
        }
        return node.words();
    }

    public static String choice(Node node, List<String> choices) {
        if (!choices.contains(node.text())) {
            throw node.mistake(Message.of("profile.notOneOf", node.text(), String.join(", ", choices)));
        }
        return node.text();
    }

    /** The constant {@code WITH_ARTICLE} is written {@code with-article}. */
    public static <E extends Enum<E>> E choice(Node node, Class<E> type) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return type.getEnumConstants()[names.indexOf(choice(node, names))];
    }

    /** One value for every record, or one for each cataloguing language. */
    public static <T> Function<Sheet, Optional<T>> byLanguage(Node node, Function<Node, T> read) {
        if (!node.isMap()) {
            Optional<T> value = Optional.of(read.apply(node));
            return sheet -> value;
        }
        Map<String, T> values = new HashMap<>();
        node.entries().forEach((language, value) -> values.put(language, read.apply(value)));
        return sheet -> Optional.ofNullable(sheet.language()).map(values::get);
    }
}
