package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Node;

/** Tells the full stop of an abbreviation from one that is only punctuation. In doubt it is an abbreviation's. */
final class FullStops {
    private static final int SHORTEST_WORD = 4;

    private final Set<String> abbreviations = new HashSet<>();
    private final Set<String> words = new HashSet<>();

    FullStops(CataloguingModule module) {
        for (Node section : module.sections("conversion")) {
            section.find("abbreviations").ifPresent(list -> abbreviations.addAll(list.words()));
            section.find("short-words").ifPresent(list -> words.addAll(list.words()));
        }
    }

    boolean endsAbbreviated(String text) {
        if (!text.endsWith(".")) {
            return false;
        }
        int end = text.length() - 1;
        int start = end;
        while (start > 0 && (Character.isLetter(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
            start--;
        }
        String word = text.substring(start, end).toLowerCase(Locale.ROOT);
        return !word.isEmpty()
                && !words.contains(word)
                && (word.length() < SHORTEST_WORD || word.contains(".") || abbreviations.contains(word));
    }

    /** The field without the stop that closes this subfield. */
    DataField dropped(DataField field, int index) {
        Subfield last = field.subfields().get(index);
        String text = last.value().stripTrailing();
        if (text.length() < 2 || !text.endsWith(".") || endsAbbreviated(text)) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.set(index, last.withValue(text.substring(0, text.length() - 1).stripTrailing()));
        return field.withSubfields(subfields);
    }
}
