package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** A position with its current and obsolete codes. Those of a table are padded to its length. */
    public record Element(Position position, Set<String> current, Set<String> obsolete) {
        boolean allows(String value) {
            if (!position.each()) {
                return current.contains(value) || (position.digits() && Row.number(value) >= 0);
            }
            for (int i = 0; i < value.length(); i++) {
                if (!current.contains(value.substring(i, i + 1))) {
                    return current.contains(value);
                }
            }
            return true;
        }
    }

    Coding(Layout layout, CataloguingModule module) {
        this.layout = layout;
        for (Position position : layout.positions()) {
            Element element = new Element(position, new HashSet<>(), new HashSet<>());
            for (Code code : position.codes().all()) {
                (code.obsolete() ? element.obsolete : element.current).add(code.value());
            }
            Optional.ofNullable(position.table()).flatMap(module::table).ifPresent(table -> add(table, element));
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
            Position position = element.position;
            if (position.last() < value.length()
                    && !element.allows(value.substring(position.first(), position.last() + 1))) {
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
