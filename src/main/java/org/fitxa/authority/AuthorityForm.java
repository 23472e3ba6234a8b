package org.fitxa.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * What is typed to make an authority, or both halves of a pair at once.
 *
 * @param same whether the one heading that is typed serves both languages
 * @param insists whether to go on although a heading repeats another's
 */
public record AuthorityForm(
        String type, List<Half> halves, boolean same, String source, boolean provisional, boolean insists) {
    private static final int LONGEST = 1000;
    private static final int MOST_VARIANTS = 100;

    /** The heading is a line as {@link Heading#typed} reads it, and the variants are such lines. */
    public record Half(String language, String heading, String variants) {
        public Half {
            Objects.requireNonNull(language);
            Objects.requireNonNull(heading);
            Objects.requireNonNull(variants);
        }
    }

    public AuthorityForm {
        Objects.requireNonNull(type);
        Objects.requireNonNull(source);
        halves = List.copyOf(halves);
    }

    /** The languages that a form has a column for. */
    public static List<String> languages(Auto auto) {
        return auto.pairing().pairs()
                ? auto.pairing().languages()
                : auto.practice().profile().languages().subList(0, 1);
    }

    List<NewAuthority> authorities(Auto auto) {
        HeadingType kind = HeadingType.named(type);
        List<NewAuthority> typed = new ArrayList<>();
        for (Half half : halves) {
            Heading heading = read(kind, half.heading());
            List<Heading> variants = half.variants()
                    .lines()
                    .map(line -> read(kind, line))
                    .filter(each -> !each.key().isEmpty())
                    .toList();
            boolean known = auto.pairing().has(half.language())
                    || auto.practice().profile().languages().contains(half.language());
            if (!known
                    || typed.stream().anyMatch(other -> other.language().equals(half.language()))
                    || typed.size() == 2) {
                throw refused("auto.form.language", half.language());
            }
            if (variants.size() > MOST_VARIANTS) {
                throw refused("auto.form.manyVariants", MOST_VARIANTS);
            }
            if (!heading.key().isEmpty()) {
                typed.add(new NewAuthority(heading, half.language(), variants, source, provisional));
            } else if (!variants.isEmpty()) {
                throw refused("auto.form.variantsAlone", auto.languageName(half.language()));
            }
        }
        if (typed.isEmpty()) {
            throw refused("auto.form.empty");
        }
        boolean alike =
                typed.stream().map(half -> half.heading().key()).distinct().count() == 1;
        if (same && !alike) {
            throw refused("auto.form.notSame");
        }
        if (!auto.pairing().pairs() || !(same || (alike && typed.size() == 2))) {
            return typed;
        }
        List<Heading> variants = typed.stream()
                .flatMap(half -> half.variants().stream())
                .distinct()
                .toList();
        return List.of(new NewAuthority(typed.get(0).heading(), auto.pairing().both(), variants, source, provisional));
    }

    private static Heading read(HeadingType type, String line) {
        if (line.length() > LONGEST) {
            throw refused("auto.form.long", LONGEST);
        }
        return Heading.typed(type, line);
    }

    private static Refusal refused(String key, Object... values) {
        return new Refusal(Refusal.Cause.UNSTORABLE, Message.of(key, values));
    }
}
