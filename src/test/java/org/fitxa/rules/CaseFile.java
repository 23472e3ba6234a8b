package org.fitxa.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.jspecify.annotations.Nullable;

/** A file of {@code rule-cases}: valid records of one module, and the cases that edit them. */
record CaseFile(
        String name, String profile, CataloguingModule module, Map<String, MarcRecord> records, List<RuleCase> cases) {
    private static final Path FOLDER = Path.of("src/test/resources/rule-cases");

    /** An unindented line's words, and the indented lines under it. */
    private record Block(String where, List<String> head, List<String> lines) {
        List<String> edits(String verb) {
            return lines.stream()
                    .filter(line -> line.startsWith(verb + " "))
                    .map(line -> line.substring(verb.length()).strip())
                    .toList();
        }
    }

    static List<CaseFile> all() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().map(CaseFile::read).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CaseFile read(Path file) {
        List<Block> blocks = blocks(file);
        List<String> head = blocks.get(0).head;
        CataloguingModule module =
                Compiled.of(head.get(1)).profile().module(head.get(2)).orElseThrow();
        CaseFile read = new CaseFile(
                String.valueOf(file.getFileName()), head.get(1), module, new LinkedHashMap<>(), new ArrayList<>());
        for (Block block : blocks.subList(1, blocks.size())) {
            if (block.head.get(0).equals("record")) {
                MarcRecord start = block.head.size() > 2 ? read.record(block.head.get(3), block) : CaseEdits.EMPTY;
                read.records.put(block.head.get(1), CaseEdits.apply(start, block.lines));
            } else {
                read.cases.add(read.ruleCase(block));
            }
        }
        return read;
    }

    private RuleCase ruleCase(Block block) {
        if (!block.lines.stream().allMatch(line -> line.matches("(with|pass|fail|fixed|says) .+"))) {
            throw new IllegalArgumentException(block.where + ": a line starts with an unknown word");
        }
        List<String> words = new ArrayList<>(block.head.subList(1, block.head.size()));
        boolean isNew = words.remove("new");
        boolean edited = words.remove("edited");
        boolean unrepaired = words.remove("unrepaired");
        boolean lenient = words.remove("warning");
        String library = option(words, "library=");
        String name = words.isEmpty() ? records.keySet().iterator().next() : String.join(" ", words);
        MarcRecord base = CaseEdits.apply(record(name, block), block.edits("with"));
        List<String> failing = block.edits("fail");
        List<String> fixed = block.edits("fixed");
        MarcRecord passes = CaseEdits.apply(base, block.edits("pass"));
        MarcRecord fails = failing.isEmpty() ? null : CaseEdits.apply(base, failing);
        return new RuleCase(
                block.where,
                block.head.get(0),
                new Context(library, isNew, edited ? base : null),
                passes,
                fails,
                unrepaired ? null : fixed.isEmpty() ? passes : CaseEdits.apply(base, fixed),
                lenient,
                block.edits("says"));
    }

    private static @Nullable String option(List<String> words, String prefix) {
        String word = words.stream()
                .filter(each -> each.startsWith(prefix))
                .findFirst()
                .orElse(null);
        words.remove(word);
        return word == null ? null : word.substring(prefix.length());
    }

    private MarcRecord record(String recordName, Block user) {
        return Objects.requireNonNull(records.get(recordName), user.where + ": no record " + recordName);
    }

    private static List<Block> blocks(Path file) {
        List<Block> blocks = new ArrayList<>();
        try {
            int number = 0;
            for (String line : Files.readAllLines(file)) {
                number++;
                if (line.isBlank() || line.strip().startsWith("#")) {
                    continue;
                }
                if (line.startsWith(" ")) {
                    blocks.get(blocks.size() - 1).lines.add(line.strip());
                } else {
                    blocks.add(
                            new Block(file.getFileName() + ":" + number, List.of(line.split(" +")), new ArrayList<>()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return blocks;
    }

    Rules rules() {
        return Compiled.of(profile).rules();
    }
}
