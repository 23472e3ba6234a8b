package org.fitxa.accounts;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a file of libraries, known by their headings in Basque, Spanish, Galician or English. */
enum LibraryColumn {
    CODE("(library|liburutegi(aren)?)?(code|kodea?|id)|(codigo|cod|sigla)(de|dela|da)?(biblioteca)?|isil"),
    NAME("(library|liburutegi(aren)?)?(name|izena?)|(nombre|nome|denominacion)(de|dela|da)?(biblioteca)?"),
    /** Holds the name, or else the code, when no other column does. */
    LIBRARY("library|liburutegia|biblioteca"),
    BRANCH("(branch(es)?(name)?|sukurtsal(a|ak)?|adarr?(a|ak)?|sucursal(es)?|sucursais)\\d*");

    private final Pattern heading;

    LibraryColumn(String heading) {
        this.heading = Pattern.compile(heading);
    }

    /** Where it is in a header, counting from 0. A heading may be bilingual, as in "Kodea / Código". */
    List<Integer> in(List<String> header) {
        return IntStream.range(0, header.size())
                .filter(at -> heads(header.get(at)))
                .boxed()
                .toList();
    }

    private boolean heads(String cell) {
        return Stream.of(Normalizer.normalize(cell, Normalizer.Form.NFD)
                        .toLowerCase(Locale.ROOT)
                        .split("[/(\n]| - "))
                .anyMatch(part ->
                        heading.matcher(part.replaceAll("[^a-z0-9]", "")).matches());
    }
}
