package org.fitxa.holdings.statements;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Folding;

/** The words that a statement may have and still be read. Any other, such as "falta", may turn its sense round. */
final class StatementWords {
    enum Sort {
        CAPTION,
        DATE,
        OTHER
    }

    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private static final Set<String> CAPTIONS =
            Set.of(("a ano anno annee any arg aro aroa ale alea bd ep epoca fasc h heft"
                            + " issue jg jahrg lib liburukia n no nos nr ns num numero o pt ser serie t tom tomo urtea v vol"
                            + " vols volume volumen zk zenb zenbakia")
                    .split(" "));

    /** Months and seasons, with what joins them to a year. Any start of two letters or more is an abbreviation. */
    private static final List<String> DATES = List.of(
            ("urtarrila otsaila martxoa apirila maiatza ekaina uztaila abuztua iraila urria azaroa abendua udaberria"
                            + " udazkena negua ko eko enero febrero marzo abril mayo junio julio agosto septiembre"
                            + " octubre noviembre diciembre primavera verano otono invierno xaneiro febreiro maio xuno"
                            + " xullo setembro outubro novembro decembro january february march april may june july"
                            + " august september october november december spring summer autumn fall winter")
                    .split(" "));

    private StatementWords() {}

    /** The sorts of word that a text has. */
    static Set<Sort> in(String text) {
        return WORD.matcher(Folding.key(text))
                .results()
                .map(word -> sort(word.group()))
                .collect(Collectors.toSet());
    }

    private static Sort sort(String word) {
        if (CAPTIONS.contains(word)) {
            return Sort.CAPTION;
        }
        return word.length() > 1 && DATES.stream().anyMatch(date -> date.startsWith(word)) ? Sort.DATE : Sort.OTHER;
    }
}
