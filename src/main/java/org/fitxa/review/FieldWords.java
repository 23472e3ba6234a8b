package org.fitxa.review;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Subfield;

/** A field as a run of words, so that what differs between two can be shown within them. */
public final class FieldWords {
    /** Finding the differences takes time by the square of their number. */
    private static final int MOST_COMPARED = 2_000;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}\\p{M}]+|.", Pattern.DOTALL);
    private static final Pattern CHARACTER = Pattern.compile("(?s).");

    /** A stretch of text or a subfield's code. */
    public record Run(String text, boolean isCode, boolean differs) {}

    private FieldWords() {}

    /** With its subfield codes, as the editor writes it. */
    public static String text(Field field) {
        return words(field).stream().map(Run::text).collect(Collectors.joining());
    }

    /** Blanks are shown as {@code #}; a control field has none. */
    public static String indicators(Field field) {
        return field instanceof DataField data ? ("" + data.ind1() + data.ind2()).replace(' ', '#') : "";
    }

    /** The field, with whatever the other lacks marked. */
    public static List<Run> against(Field field, Field other) {
        List<Run> words = words(field);
        List<Run> others = words(other);
        boolean[] differs = new boolean[words.size()];
        if (field instanceof ControlField) {
            // Each position has its own meaning, so nothing slides.
            for (int i = 0; i < differs.length; i++) {
                differs[i] = i >= others.size() || !words.get(i).equals(others.get(i));
            }
        } else if (words.size() + others.size() > MOST_COMPARED) {
            Arrays.fill(differs, !words.equals(others));
        } else {
            for (AbstractDelta<Run> delta : DiffUtils.diff(words, others).getDeltas()) {
                int start = delta.getSource().getPosition();
                Arrays.fill(differs, start, start + delta.getSource().size(), true);
            }
        }
        return joined(words, differs);
    }

    private static List<Run> joined(List<Run> words, boolean[] differs) {
        List<Run> runs = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < differs.length; i++) {
            Run word = words.get(i);
            text.append(word.text());
            if (i + 1 == differs.length || word.isCode() || words.get(i + 1).isCode() || differs[i] != differs[i + 1]) {
                runs.add(new Run(text.toString(), word.isCode(), differs[i]));
                text.setLength(0);
            }
        }
        return runs;
    }

    /** The share of their words that two fields have in common, from 0 to 1. */
    static double likeness(Set<Run> one, Set<Run> other) {
        return 2.0 * one.stream().filter(other::contains).count() / Math.max(1, one.size() + other.size());
    }

    static List<Run> words(Field field) {
        List<Run> words = new ArrayList<>();
        if (field instanceof DataField data) {
            for (Subfield subfield : data.subfields()) {
                words.add(new Run((words.isEmpty() ? "«" : " «") + subfield.code() + "»", true, false));
                split(subfield.value(), WORD, words);
            }
        } else {
            split(((ControlField) field).value().replace(' ', '#'), CHARACTER, words);
        }
        return words;
    }

    private static void split(String text, Pattern unit, List<Run> words) {
        unit.matcher(text).results().forEach(word -> words.add(new Run(word.group(), false, false)));
    }
}
