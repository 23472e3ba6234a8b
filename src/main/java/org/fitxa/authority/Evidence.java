package org.fitxa.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fitxa.catalogue.Titles;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** The authorities that a title's unlinked headings call for. */
final class Evidence {
    private final MarcRecord title;
    private final Auto auto;
    private final Linker linker;
    private final List<Controlled> fields;

    Evidence(MarcRecord title, Auto auto, Linker linker) {
        this.title = title;
        this.auto = auto;
        this.linker = linker;
        fields = auto.tags(title).in(title).stream()
                .filter(field -> !field.whole().key().isEmpty())
                .toList();
    }

    /** A field, the authority that it calls for, and the one that it has, if any. */
    record Half(NewAuthority wanted, @Nullable Authority present) {}

    /** The headings that the title gives in both languages, where there is no doubt which goes with which. */
    List<List<Half>> pairs() {
        List<List<Half>> pairs = new ArrayList<>();
        for (String tag : fields.stream()
                .filter(field -> !field.isTwin())
                .map(field -> field.field().tag())
                .distinct()
                .toList()) {
            List<Controlled> open = fields.stream()
                    .filter(field -> field.field().tag().equals(tag) || tag.equals(field.partner()))
                    .filter(field -> auto.pairing().has(language(field)) && isOpen(field))
                    .toList();
            List<Controlled> one = open.stream()
                    .filter(field -> language(field).equals(language(open.get(0))))
                    .toList();
            List<Controlled> other = open.stream()
                    .filter(field -> !language(field).equals(language(open.get(0))))
                    .toList();
            // Twins come in the order of their headings. Subjects are a pair only when they stand side by side.
            boolean certain = one.size() == other.size() && (!tag.startsWith("6") || alternate(open));
            for (int i = 0; certain && i < one.size(); i++) {
                if (isShapedAlike(one.get(i), other.get(i))) {
                    pairs.add(List.of(half(one.get(i)), half(other.get(i))));
                }
            }
        }
        return pairs;
    }

    /** The headings that no authority answers to. */
    List<NewAuthority> singles() {
        return fields.stream()
                .filter(field ->
                        !field.isTwin() && linker.answering(title, field).isEmpty())
                .map(field -> half(field).wanted())
                .toList();
    }

    private boolean isOpen(Controlled field) {
        List<Authority> found = linker.answering(title, field);
        return found.isEmpty()
                || (found.size() == 1
                        && found.get(0).twin() == 0
                        && found.get(0).language().equals(language(field)));
    }

    private boolean alternate(List<Controlled> subjects) {
        return IntStream.range(0, subjects.size() / 2)
                .noneMatch(i -> language(subjects.get(2 * i)).equals(language(subjects.get(2 * i + 1))));
    }

    private static boolean isShapedAlike(Controlled one, Controlled other) {
        Function<Controlled, Long> subdivisions = field -> field.whole().subfields().stream()
                .filter(subfield -> HeadingType.SUBDIVISIONS.indexOf(subfield.code()) >= 0)
                .count();
        return subdivisions.apply(one).equals(subdivisions.apply(other));
    }

    private Half half(Controlled field) {
        String language = language(field);
        Heading heading = field.main().unclosed();
        String source = Titles.of(title, auto.practice().isbd());
        return new Half(
                new NewAuthority(heading, language.isEmpty() ? "und" : language, List.of(), source, true),
                linker.answering(title, field).stream().findFirst().orElse(null));
    }

    private String language(Controlled field) {
        Pairing pairing = auto.pairing();
        String own = auto.practice().isbd().language(title);
        if (field.isSubject() && pairing.pairs()) {
            return field.field().has('2')
                    ? Pairing.OTHER
                    : pairing.languageOf(field.field().ind2());
        }
        if (field.isTwin()) {
            return pairing.has(own) ? pairing.other(own) : Pairing.OTHER;
        }
        return own;
    }
}
