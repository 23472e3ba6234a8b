package org.fitxa.web.staff;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Titles;
import org.fitxa.marc.MarcRecord;

/** A source's record as a line in a list, with what tells one edition from another. */
public record Offer(String title, String details) {
    private static final int LONGEST_DETAIL = 200;

    static Offer of(MarcRecord marc, Practice practice) {
        Stream<String> described = Stream.of("1XX", "250", "260 264", "300")
                .flatMap(tags -> Stream.of(tags.split(" "))
                        .flatMap(tag -> marc.dataFields(tag).stream())
                        .limit(1))
                .map(field -> practice.isbd().text(marc, field));
        Stream<String> numbered = Stream.of("020", "022").flatMap(tag -> marc.first(tag, 'a').stream());
        return new Offer(
                Titles.of(marc, practice.isbd()),
                Stream.concat(described, numbered)
                        .filter(detail -> !detail.isBlank())
                        .map(detail -> Folding.cut(detail, LONGEST_DETAIL))
                        .collect(Collectors.joining(" · ")));
    }
}
