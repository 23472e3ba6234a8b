package org.fitxa.links;

import static org.fitxa.testing.Records.SERIAL;
import static org.fitxa.testing.Records.mrk;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.marc.MarcRecord;

/** Serials for the tests of links. */
public final class Serials {
    private Serials() {}

    /** A serial that breaks no rule, with any more fields. */
    public static String serial(String title, String... more) {
        Stream<String> usual = Stream.of(
                "008 240116c19849999sp mr p       0   b0spa c",
                "017 \\\\$aVI 97-1984",
                "040 \\\\$aB0116$bspa$cELS",
                "080 1\\$a796.52",
                "245 00$a" + title,
                "260 \\\\$aVitoria-Gasteiz$bClub Alpino$c1984-",
                "300 \\\\$av.$bil.$c28 cm",
                "310 \\\\$aMensual",
                "362 0\\$aN. 1 (en. 1984)-");
        return mrk(
                SERIAL,
                Stream.concat(usual, Stream.of(more))
                        .sorted(Comparator.comparing(field -> field.substring(0, 3)))
                        .toArray(String[]::new));
    }

    public static String w(int id) {
        return "$w(ES-VgaRLPE)%08d".formatted(id);
    }

    /** The fields whose tags fit the pattern, as {@code 785 00$tTitle}. */
    public static List<String> fields(MarcRecord record, String tags) {
        return record.dataFields("XXX").stream()
                .filter(field -> field.tag().matches(tags))
                .map(field -> field.tag() + " " + ("" + field.ind1() + field.ind2()).replace(' ', '#')
                        + field.subfields().stream()
                                .map(each -> "$" + each.code() + each.value())
                                .collect(Collectors.joining()))
                .toList();
    }

    public static List<String> links(MarcRecord record) {
        return fields(record, "7[678].");
    }
}
