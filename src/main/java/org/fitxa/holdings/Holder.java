package org.fitxa.holdings;

import java.util.Comparator;
import java.util.List;
import org.fitxa.holdings.statements.Coverage;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/**
 * A library that holds a title.
 *
 * @param code empty when its records name none
 * @param name the code again when the network has no such library
 * @param records how many holdings records it has, drafts apart
 * @param local what the title's own fields say of it
 */
public record Holder(String code, String name, int records, List<LocalHolding> local, Coverage coverage) {
    /** Those that have a year or may have it, the surest first. */
    public static List<Holder> having(int year, List<Holder> holders) {
        return holders.stream()
                .filter(holder -> holder.extent(year) != Coverage.Extent.NONE)
                .sorted(Comparator.comparing(holder -> holder.extent(year)))
                .toList();
    }

    /** A library that states no years may have any. */
    public Coverage.Extent extent(int year) {
        return coverage.runs().isEmpty() ? Coverage.Extent.UNKNOWN : coverage.of(year);
    }

    public Text label() {
        return label(name);
    }

    public static Text label(String name) {
        return name.isEmpty() ? Message.of("holdings.unnamedLibrary") : language -> name;
    }
}
