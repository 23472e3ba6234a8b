package org.fitxa.editing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Whether a serial's new title needs a new record, as far as its words can tell, and why. */
public record TitleVerdict(boolean major, Text reason) {
    private static final int DECIDING_WORDS = 5;
    private static final int SHORTEST_STEM = 4;
    private static final int LONGEST_ENDING = 4;

    /** A word that counts, and whether it is among the first five, or six after an article. */
    private record Word(String text, boolean early) {}

    /** Each title is the title proper, then any parallel titles after {@code =}. */
    public static TitleVerdict of(String oldTitle, String newTitle, CataloguingModule module) {
        List<String> before =
                Arrays.stream(oldTitle.split("=", -1)).map(Folding::key).toList();
        List<String> after =
                Arrays.stream(newTitle.split("=", -1)).map(Folding::key).toList();
        if (before.size() > 1 && !before.equals(after) && Set.copyOf(before).equals(Set.copyOf(after))) {
            return minor("parallel");
        }
        if (before.get(0).replace(" ", "").equals(after.get(0).replace(" ", ""))) {
            return minor("spelling");
        }
        Vocabulary vocabulary = new Vocabulary(module);
        List<Word> old = words(before.get(0), vocabulary);
        List<Word> now = words(after.get(0), vocabulary);
        if (abbreviates(old, now) || abbreviates(now, old)) {
            return minor("acronym");
        }
        return byWords(old, now, vocabulary);
    }

    private static TitleVerdict byWords(List<Word> old, List<Word> now, Vocabulary vocabulary) {
        List<Word> dropped = missing(old, now);
        List<Word> added = missing(now, old);
        Predicate<Word> type = word -> vocabulary.is("type", word.text());
        if (dropped.stream().anyMatch(type.and(Word::early)) && added.stream().anyMatch(type.and(Word::early))) {
            return new TitleVerdict(true, Message.of("editing.title.typeSwapped"));
        }
        List<Word> changed = Stream.concat(dropped.stream(), added.stream())
                .filter(type.negate())
                .toList();
        Optional<Word> early = changed.stream().filter(Word::early).findFirst();
        if (early.isPresent()) {
            return new TitleVerdict(
                    true, Message.of("editing.title.early", early.get().text()));
        }
        if (moved(
                old.stream()
                        .filter(type.negate().and(word -> !dropped.contains(word)))
                        .toList(),
                now.stream()
                        .filter(type.negate().and(word -> !added.contains(word)))
                        .toList())) {
            return new TitleVerdict(true, Message.of("editing.title.moved"));
        }
        return minor(!changed.isEmpty() ? "late" : dropped.isEmpty() && added.isEmpty() ? "small" : "type");
    }

    private static List<Word> words(String key, Vocabulary vocabulary) {
        String[] all = key.split(" ");
        int deciding = DECIDING_WORDS + (vocabulary.is("article", all[0]) ? 1 : 0);
        return IntStream.range(0, all.length)
                .filter(i -> !all[i].isEmpty() && !vocabulary.is("article", all[i]) && !vocabulary.is("link", all[i]))
                .mapToObj(i -> new Word(vocabulary.asFigure(all[i]), i < deciding))
                .toList();
    }

    private static List<Word> missing(List<Word> words, List<Word> from) {
        return words.stream()
                .filter(word -> from.stream().noneMatch(other -> alike(word, other)))
                .toList();
    }

    private static boolean moved(List<Word> old, List<Word> now) {
        return IntStream.range(0, Math.min(old.size(), now.size()))
                .anyMatch(i -> (old.get(i).early() || now.get(i).early()) && !alike(old.get(i), now.get(i)));
    }

    /** The same word but for its ending, as with a plural or a Basque case. */
    private static boolean alike(Word one, Word other) {
        int stem = Arrays.mismatch(one.text().toCharArray(), other.text().toCharArray());
        return stem < 0
                || (stem >= SHORTEST_STEM
                        && Math.max(one.text().length(), other.text().length()) - stem <= LONGEST_ENDING);
    }

    private static boolean abbreviates(List<Word> acronym, List<Word> full) {
        String whole = full.stream().map(Word::text).collect(Collectors.joining(" "));
        String pattern = acronym.stream()
                .map(word -> "(" + word.text() + "|"
                        + word.text().chars().mapToObj(c -> (char) c + "\\S*").collect(Collectors.joining(" ")) + ")")
                .collect(Collectors.joining(" "));
        return acronym.size() < full.size() && whole.matches(pattern);
    }

    private static TitleVerdict minor(String reason) {
        return new TitleVerdict(false, Message.of("editing.title." + reason));
    }
}
