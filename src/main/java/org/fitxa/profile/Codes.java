package org.fitxa.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fitxa.text.Text;

/** The labelled choice of values of an indicator or a fixed position. */
public record Codes(Text label, List<Code> all) {
    static final Codes BLANK =
            new Codes(Labels.standard("Undefined"), List.of(new Code(" ", Labels.standard("Undefined"), false)));

    public Codes {
        all = List.copyOf(all);
    }

    public Optional<Code> find(String value) {
        for (Code code : all) {
            if (code.value().equals(value)) {
                return Optional.of(code);
            }
        }
        return Optional.empty();
    }

    /** Whether the value is listed and not obsolete. */
    public boolean allows(String value) {
        return find(value).filter(code -> !code.obsolete()).isPresent();
    }

    public List<Code> current() {
        return all.stream().filter(code -> !code.obsolete()).toList();
    }

    Codes withLabel(Text newLabel) {
        return new Codes(newLabel, all);
    }

    /** Adds a code, or replaces the one with the same value. */
    Codes with(Code code) {
        List<Code> changed = new ArrayList<>(all);
        find(code.value()).ifPresentOrElse(old -> changed.set(all.indexOf(old), code), () -> changed.add(code));
        return new Codes(label, changed);
    }

    /** Exactly the listed values, with their labels from here, or else from {@code standard}. */
    Codes listing(Node words, Codes standard) {
        List<Code> listed = new ArrayList<>();
        for (String word : words.words()) {
            for (String value : Code.expand(word)) {
                Text known = find(value)
                        .or(() -> standard.find(value))
                        .map(Code::label)
                        .orElse(language -> value.replace(' ', '#'));
                listed.add(new Code(value, known, false));
            }
        }
        return new Codes(label, listed);
    }

    /** Gives a new label to the codes that a profile's word stands for. */
    Codes labelling(String word, Text newLabel) {
        Codes changed = this;
        for (String value : Code.expand(word)) {
            changed = changed.with(new Code(value, newLabel, false));
        }
        return changed;
    }
}
