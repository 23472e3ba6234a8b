package org.fitxa.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A title for a reference manager. */
public final class Citations {
    private static final Pattern SPECIAL_IN_TEX = Pattern.compile("[\\\\{}$&#%_~^]");

    private Citations() {}

    public static String ris(Description about, String address) {
        StringBuilder ris = new StringBuilder();
        BiConsumer<String, String> line =
                (tag, value) -> ris.append(value.isEmpty() ? "" : tag + "  - " + value + "\r\n");
        line.accept(
                "TY",
                switch (about.material()) {
                    case "book" -> "BOOK";
                    case "serial" -> "JFULL";
                    case "article" -> "JOUR";
                    case "video" -> "VIDEO";
                    case "computer" -> "COMP";
                    case "sound" -> "SOUND";
                    case "score" -> "MUSIC";
                    case "map" -> "MAP";
                    case "manuscript" -> "MANSCPT";
                    case "graphic" -> "ART";
                    default -> "GEN";
                });
        line.accept("TI", about.title());
        about.creators().forEach(name -> line.accept("AU", name.text()));
        about.contributors().forEach(name -> line.accept("A4", name.text()));
        line.accept("T2", about.container());
        line.accept("T3", about.series());
        line.accept("ET", about.edition());
        line.accept("CY", about.place());
        line.accept("PB", about.publisher());
        line.accept("PY", about.year());
        Stream.concat(about.isbns().stream(), about.issns().stream()).forEach(number -> line.accept("SN", number));
        about.languages().forEach(code -> line.accept("LA", code));
        about.subjects().forEach(subject -> line.accept("KW", subject));
        line.accept("AB", about.summary());
        line.accept("UR", address);
        return ris + "ER  - \r\n";
    }

    public static String bibtex(Description about, String key, String address) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("author", names(about.creators()));
        fields.put("title", tex(about.title()));
        fields.put("journal", tex(about.container()));
        fields.put("series", tex(about.series()));
        fields.put("edition", tex(about.edition()));
        fields.put("address", tex(about.place()));
        fields.put("publisher", tex(about.publisher()));
        fields.put("year", about.year());
        fields.put("isbn", String.join(", ", about.isbns()));
        fields.put("issn", String.join(", ", about.issns()));
        fields.put("url", address);
        String type = Set.of("book", "article").contains(about.material()) ? about.material() : "misc";
        return fields.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field -> "  " + field.getKey() + " = {" + field.getValue() + "}")
                .collect(Collectors.joining(",\n", "@" + type + "{" + key + ",\n", "\n}\n"));
    }

    /** Braces keep a body's name in one piece, and an "and" within a name from parting it. */
    private static String names(List<Description.Name> names) {
        return names.stream()
                .map(name -> name.person() && !name.text().contains(" and ")
                        ? tex(name.text())
                        : "{" + tex(name.text()) + "}")
                .collect(Collectors.joining(" and "));
    }

    /** BibTeX counts braces even after a backslash, so they are written by name. */
    private static String tex(String text) {
        return SPECIAL_IN_TEX
                .matcher(text)
                .replaceAll(sign -> Matcher.quoteReplacement(
                        switch (sign.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "{" -> "\\textbraceleft{}";
                            case "}" -> "\\textbraceright{}";
                            case "~" -> "\\textasciitilde{}";
                            case "^" -> "\\textasciicircum{}";
                            default -> "\\" + sign.group();
                        }));
    }
}
