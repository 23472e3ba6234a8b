package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;
import org.fitxa.text.Message;

/** The {@code punctuation} sections of a module. Every entry that selects a field counts, and a later one wins. */
final class Punctuation {
    private static final String KEY = "\\w|(\\w )?after \\w|only|order|field|area|repeat";
    private static final String HIDDEN = "hidden";
    static final Mark AREA = Mark.parse(". -- ");

    private final List<Entry> entries = new ArrayList<>();

    private final Map<String, List<Entry>> byTag = new ConcurrentHashMap<>();

    private final Map<BitSet, Marks> merged = new ConcurrentHashMap<>();

    private record Entry(int number, FieldSelector selector, Map<String, String> settings) {}

    Punctuation(List<Node> sections) {
        for (Node section : sections) {
            section.entries().forEach((selector, node) -> {
                node.entries().forEach((key, value) -> {
                    if (!key.matches(KEY)) {
                        throw value.mistake(Message.of("profile.badPunctuation", key));
                    }
                });
                entries.add(new Entry(entries.size(), new FieldSelector(selector, node), node.texts()));
            });
        }
    }

    Marks of(DataField field) {
        List<Entry> candidates = byTag.get(field.tag());
        if (candidates == null) {
            candidates = entries.stream()
                    .filter(each -> each.selector().coversTag(field.tag()))
                    .toList();
            byTag.put(field.tag(), candidates);
        }
        BitSet chosen = new BitSet();
        for (Entry entry : candidates) {
            chosen.set(entry.number(), entry.selector().matches(field));
        }
        Marks known = merged.get(chosen);
        return known != null ? known : merged.computeIfAbsent(chosen, this::merge);
    }

    private Marks merge(BitSet chosen) {
        Map<String, String> settings = new HashMap<>();
        chosen.stream().forEach(number -> settings.putAll(entries.get(number).settings()));
        return new Marks(settings, new ConcurrentHashMap<>());
    }

    /** The punctuation of one field. {@code byCodes} remembers the marks that have been asked for. */
    record Marks(Map<String, String> settings, Map<Integer, Mark> byCodes) {
        /** The subfields that a reader sees. Those coded by a digit are for machines unless a mark is given. */
        List<Subfield> shown(DataField field) {
            String order = settings.get("order");
            String only = settings.getOrDefault("only", order);
            List<Subfield> shown = new ArrayList<>();
            for (Subfield subfield : field.subfields()) {
                char code = subfield.code();
                String mark = settings.get(String.valueOf(code));
                boolean listed = only != null ? only.indexOf(code) >= 0 : Character.isLetter(code) || mark != null;
                if (listed && !HIDDEN.equals(mark)) {
                    shown.add(subfield);
                }
            }
            if (order != null) {
                shown.sort(Comparator.comparingInt(subfield -> order.indexOf(subfield.code())));
            }
            return shown;
        }

        /** The mark that is due in front of a subfield, after one with the code {@code previous}. */
        Mark before(Subfield subfield, char previous) {
            Mark mark = between(subfield.code(), previous);
            return mark.qualifier() && Printable.of(subfield.value()).startsWith("(") ? Mark.SPACE : mark;
        }

        private Mark between(char code, char previous) {
            if (code > '~' || previous > '~') {
                return read(code, previous);
            }
            Mark known = byCodes.get(code << 8 | previous);
            return known != null ? known : byCodes.computeIfAbsent(code << 8 | previous, key -> read(code, previous));
        }

        private Mark read(char code, char previous) {
            String mark = settings.get(code + " after " + previous);
            if (mark == null) {
                mark = settings.getOrDefault("after " + previous, settings.get(String.valueOf(code)));
            }
            return mark == null ? Mark.SPACE : Mark.parse(mark);
        }

        /** {@code ()} or {@code []} when the whole field is enclosed, otherwise nothing. */
        String enclosure() {
            String mark = settings.get("field");
            return mark == null ? "" : Mark.parse(mark).enclosure();
        }

        /** What parts this field from the one before it in a paragraph. */
        Mark beforeField(boolean sameTag) {
            String area = settings.get("area");
            String mark = sameTag ? settings.getOrDefault("repeat", area) : area;
            return mark == null ? AREA : Mark.parse(mark);
        }
    }
}
