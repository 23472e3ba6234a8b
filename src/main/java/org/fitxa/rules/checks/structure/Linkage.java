package org.fitxa.rules.checks.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.reading.Practice;
import org.fitxa.rules.reading.Row;
import org.fitxa.rules.reading.Value;
import org.jspecify.annotations.Nullable;

/** The $6 that pairs a field with its 880s, which give it in other scripts. */
public final class Linkage {
    private static final String ALTERNATE = "880";
    private static final String UNPAIRED = "00";
    private static final String NUMBER = "-(\\d\\d|[1-9]\\d\\d)";
    private static final Pattern IN_REGULAR = Pattern.compile("(880)" + NUMBER);

    /** The script is a MARC-8 escape or an ISO 15924 code. A direction mark often trails right-to-left text. */
    private static final Pattern IN_ALTERNATE = Pattern.compile("(?!880)(\\p{Alnum}{3})" + NUMBER
            + "(?:/(?:[($)][!-.0-~]{1,2}|[A-Z][a-z]{3}|\\d{3}|(?=/r)))?(?:/r)?\\p{Cf}*");

    private static final Pattern LOOSELY = Pattern.compile("(\\w{0,3})\\D*(\\d*).*", Pattern.DOTALL);

    private Linkage() {}

    /**
     * One end of a pair.
     *
     * @param tag that of the regular field, at either end
     * @param sound whether its $6 is well formed; otherwise tag and number are a guess
     */
    private record End(Value link, String tag, String number, boolean sound) {
        boolean pairsWith(End other) {
            return tag.equals(other.tag) && number.equals(other.number);
        }

        /** Whether the two were probably meant as a pair. */
        boolean resembles(End other) {
            return tag.equals(other.tag) || number.equals(other.number) || tag.isEmpty();
        }
    }

    /** Each $6 is first and well formed, and each 880 has one partner. A broken pair gives one finding. */
    public static Check paired() {
        return (sheet, faults) -> {
            List<End> regulars = new ArrayList<>();
            List<End> alternates = new ArrayList<>();
            for (Row row : sheet.rows()) {
                End end = end(row, faults);
                if (end != null) {
                    (row.tag().equals(ALTERNATE) ? alternates : regulars).add(end);
                }
            }
            if (!regulars.isEmpty() || !alternates.isEmpty()) {
                pair(regulars, alternates, faults);
            }
        };
    }

    private static @Nullable End end(Row row, List<Fault> faults) {
        boolean alternate = row.tag().equals(ALTERNATE);
        if (!row.has('6')) {
            if (alternate) {
                faults.add(SubfieldChecks.missing(row, '6'));
                return new End(Value.of(row, ""), "", "", false);
            }
            return null;
        }
        Value link = row.values("6").get(0);
        String text = link.asTyped().text().strip();
        if (Practice.isLocal(row.tag()) && !text.startsWith(ALTERNATE)) {
            return null;
        }
        boolean sound = (alternate ? IN_ALTERNATE : IN_REGULAR).matcher(text).matches();
        if (!sound) {
            faults.add(Fault.at(link.place(), "malformed", Value.excerpt(text)));
        } else if (row.values().get(0).code() != '6') {
            faults.add(Fault.at(link.place(), "misplaced"));
        }
        Matcher parts = LOOSELY.matcher(text);
        return parts.matches() ? new End(link, alternate ? parts.group(1) : row.tag(), parts.group(2), sound) : null;
    }

    private static void pair(List<End> regulars, List<End> alternates, List<Fault> faults) {
        List<End> lonely = new ArrayList<>();
        for (int i = 0; i < regulars.size(); i++) {
            End regular = regulars.get(i);
            if (alternates.stream().noneMatch(regular::pairsWith)) {
                lonely.add(regular);
            } else if (regular.sound && regulars.subList(0, i).stream().anyMatch(regular::pairsWith)) {
                faults.add(Fault.of(regular.link, "repeatedValue"));
            }
        }
        for (End alternate : alternates) {
            if (regulars.stream().noneMatch(alternate::pairsWith)) {
                End meant =
                        lonely.stream().filter(alternate::resembles).findFirst().orElse(null);
                boolean explained = !alternate.sound || (meant != null && !meant.sound);
                if (explained || !alternate.number.equals(UNPAIRED)) {
                    lonely.remove(meant);
                    if (!explained) {
                        faults.add(unpaired(alternate, alternate.tag, ALTERNATE));
                    }
                }
            }
        }
        lonely.stream().filter(End::sound).forEach(end -> faults.add(unpaired(end, ALTERNATE, end.tag)));
    }

    private static Fault unpaired(End end, String partner, String named) {
        return Fault.at(end.link.place(), "rules-general.unpaired", "T" + partner, named + "-" + end.number);
    }
}
