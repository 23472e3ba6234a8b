package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fitxa.marc.Digits;
import org.fitxa.marc.Positions;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Code;
import org.fitxa.profile.Layout;
import org.fitxa.profile.Position;
import org.fitxa.profile.Table;
import org.fitxa.text.Text;

/** The codes that each position of one layout allows, ready to be looked up. */
public final class Coding {
    private final Layout layout;
    private final List<Element> elements = new ArrayList<>();

    /**
     * A position with its current and obsolete codes. Those of a table are padded to its length.
     *
     * @param singles the current codes of one character, which are nearly all
     */
    public record Element(Position position, Set<String> current, Set<String> obsolete, BitSet singles) {
        boolean allowsIn(String field) {
            boolean fits = position.each() || position.length() == 1;
            for (int i = position.first(); fits && i <= position.last(); i++) {
                fits = singles.get(field.charAt(i));
            }
            if (fits) {
                return true;
            }
            String value = field.substring(position.first(), position.last() + 1);
            return current.contains(value) || (!position.each() && position.digits() && Digits.value(value) >= 0);
        }
    }

    Coding(Layout layout, CataloguingModule module) {
        this.layout = layout;
        for (Position position : layout.positions()) {
            Element element = new Element(position, new HashSet<>(), new HashSet<>(), new BitSet());
            for (Code code : position.codes().all()) {
                (code.obsolete() ? element.obsolete : element.current).add(code.value());
            }
            Optional.ofNullable(position.table()).flatMap(module::table).ifPresent(table -> add(table, element));
            element.current.stream()
                    .filter(code -> code.length() == 1)
                    .forEach(code -> element.singles.set(code.charAt(0)));
            if (!position.obsolete() && !element.current.isEmpty()) {
                elements.add(element);
            }
        }
    }

    private static void add(Table table, Element element) {
        for (Table.Entry entry : table.entries()) {
            String code = Positions.padded(entry.get("code").orElse("").replace('#', ' '), element.position.length());
            (isObsolete(entry) ? element.obsolete : element.current).add(code);
        }
    }

    public static boolean isObsolete(Table.Entry entry) {
        return entry.get("status").orElse("").contains("obsolete");
    }

    /** Zero for a layout that only tells the others apart. */
    public int length() {
        return layout.length();
    }

    /** The positions that hold something unlisted. Those beyond the end of the value are not judged. */
    List<Element> miscoded(String value) {
        List<Element> wrong = new ArrayList<>();
        for (Element element : elements) {
            if (element.position.last() < value.length() && !element.allowsIn(value)) {
                wrong.add(element);
            }
        }
        return wrong;
    }

    Optional<Text> label(int first, int last) {
        return layout.positions().stream()
                .filter(position -> position.first() == first && position.last() == last && !position.obsolete())
                .map(position -> position.codes().label())
                .findFirst();
    }
}
