package org.fitxa.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Picks out fields, written as tags and then conditions: {@code 6XX}, {@code 780,785 ind1!=1}, {@code 024 ind1=7
 * $2=nipo}, {@code 022 $a}, {@code 777 !$n}. An indicator condition lists its characters, and a subfield's value is
 * compared ignoring case.
 */
public final class FieldSelector {
    private static final Pattern INDICATOR = Pattern.compile("ind([12])(!?)=(\\S+)");
    private static final Pattern SUBFIELD = Pattern.compile("(!?)\\$(\\w)(?:=(\\S+))?");

    private final List<String> tags;
    private final List<Predicate<DataField>> conditions = new ArrayList<>();

    /** A mistake is reported at {@code node}, which is the text's own value or the value of that key. */
    public FieldSelector(String text, Node node) {
        String[] words = text.strip().split(" +");
        tags = List.of(words[0].split(","));
        for (String tag : tags) {
            if (!Field.isWellFormedTag(tag)) {
                throw node.mistake(Message.of("profile.badTag", tag));
            }
        }
        for (int i = 1; i < words.length; i++) {
            conditions.add(condition(words[i], node));
        }
    }

    public static FieldSelector of(Node node) {
        return new FieldSelector(node.text(), node);
    }

    private static Predicate<DataField> condition(String word, Node node) {
        Matcher indicator = INDICATOR.matcher(word);
        if (indicator.matches()) {
            int number = Integer.parseInt(indicator.group(1));
            boolean wanted = indicator.group(2).isEmpty();
            String values = indicator.group(3).replace('#', ' ');
            return field -> (values.indexOf(field.indicator(number)) >= 0) == wanted;
        }
        Matcher subfield = SUBFIELD.matcher(word);
        if (!subfield.matches()) {
            throw node.mistake(Message.of("profile.badCondition", word));
        }
        boolean wanted = subfield.group(1).isEmpty();
        String code = subfield.group(2);
        String value = subfield.group(3);
        return field -> has(field, code.charAt(0), value) == wanted;
    }

    private static boolean has(DataField field, char code, @Nullable String value) {
        for (Subfield subfield : field.subfields()) {
            if (subfield.code() == code
                    && (value == null || subfield.value().strip().equalsIgnoreCase(value))) {
                return true;
            }
        }
        return false;
    }

    /** The tags, in which {@code X} stands for any digit. */
    public List<String> tags() {
        return tags;
    }

    public boolean coversTag(String tag) {
        for (String pattern : tags) {
            if (Field.tagMatches(pattern, tag)) {
                return true;
            }
        }
        return false;
    }

    public boolean matches(Field field) {
        if (!coversTag(field.tag())) {
            return false;
        }
        for (Predicate<DataField> condition : conditions) {
            if (!(field instanceof DataField data && condition.test(data))) {
                return false;
            }
        }
        return true;
    }
}
