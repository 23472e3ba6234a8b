package org.fitxa.rules.checks.presence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fitxa.profile.Table;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Sheet;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;
import org.fitxa.rules.settings.Template;
import org.fitxa.rules.settings.Terms;

/** The UDC numbers under {@code at}, against the {@code udc} columns of the genres under {@code with}. */
public final class GenreNumbers {
    private final Selection at;
    private final Selection with;
    private final Terms terms;
    private final Pattern ignored;

    private record Genre(Value heading, Table.Entry entry) {}

    private GenreNumbers(Settings settings) {
        at = settings.selection("at");
        with = settings.selection("with");
        terms = Terms.of(settings, Terms.Match.WHOLE, settings.practice().languages());
        ignored = Parse.pattern(settings.get("ignore"));
    }

    /** Each genre has its number. The repair adds it, or completes the number that the record has. */
    public static Check required(Settings settings) {
        GenreNumbers rule = new GenreNumbers(settings);
        Template add = new Template(settings);
        return (sheet, faults) -> faults.addAll(rule.lacking(sheet, add));
    }

    /** Each number is a genre's. While a genre lacks its own, the stray one is likely the same fault, and waits. */
    public static Check explained(Settings settings) {
        GenreNumbers rule = new GenreNumbers(settings);
        Selection judged = settings.selection("field");
        return (sheet, faults) -> {
            List<Genre> genres = rule.genres(sheet);
            List<Value> numbers = rule.at.values(sheet);
            if (genres.stream().allMatch(genre -> rule.missing(genre, numbers).isEmpty())) {
                for (Value number : judged.values(sheet)) {
                    if (rule.isFree(number, genres)) {
                        faults.add(Fault.of(number, "rules-video.strayNumber", rule.with.name()));
                    }
                }
            }
        };
    }

    private List<Genre> genres(Sheet sheet) {
        List<Genre> genres = new ArrayList<>();
        for (Value heading : with.values(sheet)) {
            terms.in(heading.text()).forEach(hit -> genres.add(new Genre(heading, hit.entry())));
        }
        return genres;
    }

    private List<Fault> lacking(Sheet sheet, Template add) {
        List<Genre> genres = genres(sheet);
        List<Value> numbers = at.values(sheet);
        Optional<Genre> prefixed = genres.stream()
                .filter(genre -> !prefix(genre).isEmpty())
                .filter(genre -> numbers.stream()
                        .noneMatch(number -> number.text().replace(" ", "").startsWith(prefix(genre))))
                .findFirst();
        List<Fault> faults = new ArrayList<>();
        Set<String> asked = new HashSet<>();
        for (Genre genre : genres) {
            String udc = missing(genre, numbers).orElse(null);
            if (udc == null || !asked.add(udc)) {
                continue;
            }
            List<Value> subjects =
                    numbers.stream().filter(number -> isFree(number, genres)).toList();
            if (genre.entry.get("udc-suffix").isPresent() && !subjects.isEmpty()) {
                Value subject = subjects.get(0);
                String lead = subject.text().substring(0, endOfBody(subject.text()));
                faults.add(completed(subject, genre, lead + udc));
            } else {
                String number =
                        (faults.isEmpty() ? prefixed.map(GenreNumbers::prefix).orElse("") : "") + udc;
                faults.add(Fault.at(sheet.placeOf(at.tag()), "rules-video.noNumber", genre.heading.excerpt(), number)
                        .fixedBy(add.filled(sheet, number).map(Fix::add).orElse(null)));
            }
        }
        if (faults.isEmpty() && prefixed.isPresent() && !numbers.isEmpty()) {
            Value first = numbers.get(0);
            faults.add(completed(first, prefixed.get(), prefix(prefixed.get()) + first.text()));
        }
        return faults;
    }

    private static Fault completed(Value number, Genre genre, String right) {
        return Fault.at(number.place(), "rules-video.noNumber", genre.heading.excerpt(), Value.excerpt(right))
                .comparedWith(number)
                .fixedBy(Fix.put(number, right));
    }

    private static String prefix(Genre genre) {
        return genre.entry.get("udc-prefix").orElse("");
    }

    /** The number that a genre calls for, when the record has none that serves. */
    private Optional<String> missing(Genre genre, List<Value> numbers) {
        Table.Entry entry = genre.entry;
        return entry.get("udc")
                .or(() -> entry.get("udc-suffix"))
                .filter(udc -> numbers.stream().noneMatch(number -> serves(number, entry)))
                .or(() -> entry.get("udc-fallback").filter(udc -> numbers.isEmpty()));
    }

    private boolean isFree(Value number, List<Genre> genres) {
        return genres.stream().noneMatch(genre -> serves(number, genre.entry));
    }

    private boolean serves(Value value, Table.Entry genre) {
        String number = bare(value.text());
        String udc = bare(genre.get("udc").orElse(""));
        return (!udc.isEmpty() && number.equals(udc))
                || genre.get("udc-suffix")
                        .map(this::bare)
                        .filter(number::contains)
                        .isPresent()
                || genre.get("udc-stem")
                        .filter(stem -> udc.startsWith(stem) && number.startsWith(stem))
                        .filter(stem -> number.endsWith(udc.substring(stem.length())))
                        .isPresent();
    }

    private String bare(String number) {
        return ignored.matcher(number).replaceAll("");
    }

    /** Where the ignored parts that close a number begin. */
    private int endOfBody(String number) {
        return ignored.matcher(number)
                .results()
                .filter(part -> bare(number.substring(part.start())).isEmpty())
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(number.length());
    }
}
