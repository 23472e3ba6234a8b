package org.fitxa.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * A string of {@code web/messages} and the values for its {@code {0}}, {@code {1}}… The key {@code area.name} is
 * found in {@code area_eu.properties} and its siblings. A value that is a {@link Text} is translated too.
 */
public record Message(String key, List<Object> values) implements Text {
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

    public Message {
        values = List.copyOf(values);
    }

    public static Message of(String key, Object... values) {
        return new Message(key, List.of(values));
    }

    public static boolean exists(String key) {
        return FILES.computeIfAbsent(file(key.substring(0, key.indexOf('.')), Language.EN), Message::load)
                .containsKey(key);
    }

    /** Every string of an area, for a script to fill in. */
    public static Map<String, String> area(String area, Language language) {
        Properties strings = FILES.computeIfAbsent(file(area, language), Message::load);
        return strings.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, strings::getProperty));
    }

    private static String file(String area, Language language) {
        return "/messages/" + area + "_" + language.code() + ".properties";
    }

    @Override
    public String in(Language language) {
        String file = file(key.substring(0, key.indexOf('.')), language);
        String pattern = FILES.computeIfAbsent(file, Message::load).getProperty(key);
        if (pattern == null) {
            throw new IllegalStateException(file + " lacks " + key);
        }
        return fill(pattern, values, language);
    }

    /** Puts the values into a pattern, which may come from elsewhere, such as a profile. */
    public static String fill(String pattern, List<Object> values, Language language) {
        StringBuilder filled = new StringBuilder(2 * pattern.length());
        int done = 0;
        for (int at = pattern.indexOf('{'); at >= 0 && at + 2 < pattern.length(); at = pattern.indexOf('{', at + 1)) {
            int index = pattern.charAt(at + 1) - '0';
            if (index >= 0 && index <= 9 && pattern.charAt(at + 2) == '}') {
                filled.append(pattern, done, at).append(value(values, index, language));
                done = at + 3;
            }
        }
        return filled.append(pattern, done, pattern.length()).toString();
    }

    private static String value(List<Object> values, int index, Language language) {
        if (index >= values.size()) {
            // Left for a script in the page to fill.
            return "{" + index + "}";
        }
        Object value = values.get(index);
        return value instanceof Text text ? text.in(language) : value.toString();
    }

    private static Properties load(String file) {
        Properties properties = new Properties();
        try (InputStream in = Message.class.getResourceAsStream(file)) {
            if (in != null) {
                properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
