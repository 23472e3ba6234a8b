package org.fitxa.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Material;
import org.fitxa.marc.Positions;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What the coded fields say of a title, in the few words by which patrons narrow a search. */
public final class Traits {
    private static final Pattern YEAR = Pattern.compile("(?<![0-9])(1[0-9]{3}|2[01][0-9]{2})(?![0-9])");
    private static final Pattern LANGUAGE = Pattern.compile("[a-z]{3}");
    private static final Set<String> NO_LANGUAGE = Set.of("und", "zxx", "mul");

    public static final List<String> MATERIALS = List.of(
            "book",
            "serial",
            "video",
            "computer",
            "sound",
            "score",
            "map",
            "graphic",
            "article",
            "manuscript",
            "other");

    private Traits() {}

    public static String material(MarcRecord title) {
        char level = title.leader().level();
        return switch (title.leader().type()) {
            case 'a' -> level == 's' || level == 'i' ? "serial" : level == 'a' || level == 'b' ? "article" : "book";
            case 't' -> "manuscript";
            case 'g' -> "video";
            case 'm' -> "computer";
            case 'i', 'j' -> "sound";
            case 'c', 'd' -> "score";
            case 'e', 'f' -> "map";
            case 'k' -> "graphic";
            default -> "other";
        };
    }

    public static Text materialLabel(String material) {
        return label("material", material);
    }

    /** The value itself when it is none of ours, since it may come from an address. */
    static Text label(String facet, String value) {
        String key = "search." + facet + "." + value;
        return Message.exists(key) ? Message.of(key) : language -> value;
    }

    /** Of the text, the sound or the subtitles. Older records run several codes together in one subfield. */
    public static List<String> languages(MarcRecord title) {
        StringJoiner codes = new StringJoiner(" ").add(fixed(title, 35, 37));
        title.dataFields("041").forEach(field -> field.values("adj").forEach(codes::add));
        Set<String> languages = new LinkedHashSet<>();
        for (Matcher code = LANGUAGE.matcher(codes.toString().toLowerCase(Locale.ROOT)); code.find(); ) {
            languages.add(code.group());
        }
        languages.removeAll(NO_LANGUAGE);
        return List.copyOf(languages);
    }

    /** Of publication; for a serial, the first. */
    public static Optional<Integer> year(MarcRecord title) {
        return year(fixed(title, 7, 10))
                .or(() -> title.first("260", 'c').flatMap(Traits::year))
                .or(() -> title.first("264", 'c').flatMap(Traits::year));
    }

    private static Optional<Integer> year(String text) {
        Matcher year = YEAR.matcher(text);
        return year.find() ? Optional.of(Integer.valueOf(year.group())) : Optional.empty();
    }

    static Optional<String> audience(MarcRecord title) {
        return Material.of(title.leader())
                .filter(Set.of(Material.BOOKS, Material.COMPUTER, Material.MUSIC, Material.VISUAL)::contains)
                .map(material -> switch (fixed(title, 22, 22)) {
                    case "a", "b", "c", "j" -> "children";
                    case "d" -> "young";
                    case "e" -> "adults";
                    case "f" -> "specialists";
                    case "g" -> "general";
                    default -> null;
                });
    }

    private static String fixed(MarcRecord title, int first, int last) {
        return Positions.read(title.control("008").orElse(""), first, last);
    }
}
