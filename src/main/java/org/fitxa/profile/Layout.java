package org.fitxa.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fitxa.text.Text;

/** The positions of a leader, 006, 007 or 008, in order. */
public record Layout(Text label, int length, List<Position> positions) {
    public Layout {
        positions = positions.stream()
                .sorted(Comparator.comparingInt(Position::first))
                .toList();
    }

    /** The position written {@code 06} or {@code 07-10}. */
    public Optional<Position> find(String name) {
        return positions.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** Adds a position, or replaces the one that covers the same characters. */
    Layout with(Position position) {
        List<Position> changed = new ArrayList<>(positions);
        changed.removeIf(old -> old.first() == position.first() && old.last() == position.last());
        changed.add(position);
        return new Layout(label, length, changed);
    }

    /** This layout with a material's positions added, each moved by {@code shift}. */
    Layout plus(Layout material, int shift) {
        List<Position> all = new ArrayList<>(positions);
        material.positions.forEach(position -> all.add(position.shifted(shift)));
        return new Layout(material.label, length, all);
    }
}
