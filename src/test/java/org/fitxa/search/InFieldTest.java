package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.fitxa.authority.Auto;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.PublicView;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.testing.Records;
import org.junit.jupiter.api.Test;

/** Staff find a word in a subfield by two routes, as patrons do or do not see it. Both must say what the record says. */
class InFieldTest {
    private static final Auto AUTO = new Auto(Practice.load("euskadi", ""));
    private static final List<String> TAGS =
            List.of("035", "245", "500", "541", "650", "776", "856", "880", "910", "999");
    private static final String CODES = "abuwx06";
    private static final List<String> WORDS =
            List.of("etxe", "etxea", "Etxeetan", "año", "ano", "Añorga", "de", "1985", "北", "--", "");

    private final Random random = new Random(5);

    @Test
    void aWordIsFoundInExactlyTheSubfieldsThatHaveIt() throws IOException {
        List<MarcRecord> titles = Stream.generate(this::title).limit(150).toList();
        IndexSearcher searcher = indexed(titles);
        for (String tag : TAGS) {
            for (char code : (CODES + " ").toCharArray()) {
                for (String words :
                        List.of("", "etxe", "ano", "año", "北", "etxe*", "an?", "an*a", "de 1985", "azkena")) {
                    Target.InField field = new Target.InField(tag, code);
                    List<String> sought = Words.of(words, WordQueries.WILDCARDS);
                    assertThat(found(searcher, field, sought))
                            .as("%s $%s %s", tag, code, words)
                            .isEqualTo(IntStream.range(0, titles.size())
                                    .filter(i -> has(titles.get(i), field, sought))
                                    .boxed()
                                    .toList());
                }
            }
        }
    }

    @Test
    void aWordWithMorePlacesThanAreComparedAtOnceLosesNoTitle() throws IOException {
        List<MarcRecord> titles = IntStream.range(0, 8)
                .mapToObj(i -> Records.record(
                        Records.BOOK, "500 \\\\$a" + "de ".repeat(100_000), i % 2 == 0 ? "245 00$ade" : "245 00$bde"))
                .toList();

        assertThat(found(indexed(titles), new Target.InField("245", 'a'), List.of("de")))
                .containsExactly(0, 2, 4, 6);
    }

    private MarcRecord title() {
        List<Field> fields =
                new ArrayList<>(List.of(DataField.of("041", ' ', ' ', new Subfield('a', pick(List.of("baq", "spa"))))));
        for (int left = random.nextInt(8); left >= 0; left--) {
            List<Subfield> subfields = Stream.generate(
                            () -> new Subfield(CODES.charAt(random.nextInt(CODES.length())), text()))
                    .limit(random.nextInt(4))
                    .toList();
            fields.add(new DataField(pick(TAGS), pick(List.of('0', '1')), pick(List.of('1', '4')), subfields));
        }
        return new MarcRecord(new Leader(Records.BOOK), fields);
    }

    private String text() {
        return random.nextInt(20) == 0
                ? "de ".repeat(random.nextInt(250, 520)) + "azkena"
                : Stream.generate(() -> pick(WORDS)).limit(random.nextInt(4)).collect(Collectors.joining(" "));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static boolean has(MarcRecord title, Target.InField field, List<String> sought) {
        List<String> values = title.dataFields(field.tag()).stream()
                .flatMap(each -> each.values(field.code() == ' ' ? CODES : "" + field.code()).stream())
                .toList();
        Set<String> words = new HashSet<>(Words.of(Words.withoutTilde(String.join(" ", values))));
        return !values.isEmpty()
                && sought.stream()
                        .map(word -> Words.withoutTilde(word).replace("*", ".*").replace('?', '.'))
                        .allMatch(pattern -> words.stream().anyMatch(word -> word.matches(pattern)));
    }

    private static IndexSearcher indexed(List<MarcRecord> titles) throws IOException {
        IndexWriterConfig settings =
                new IndexWriterConfig().setMaxBufferedDocs(100).setMergePolicy(NoMergePolicy.INSTANCE);
        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), settings)) {
            for (MarcRecord title : titles) {
                Document document = new Document();
                TitleWords words = new TitleWords(title, PublicView.of(title), Traits.languages(title), AUTO);
                words.add(Scope.SUBJECT, "etxe ano 1985", false);
                words.addTo(document);
                writer.addDocument(document);
            }
            return new IndexSearcher(DirectoryReader.open(writer));
        }
    }

    private static List<Integer> found(IndexSearcher searcher, Target.InField field, List<String> words)
            throws IOException {
        return Stream.of(searcher.search(ValueQueries.inField(field, words), 1_000).scoreDocs)
                .map(hit -> hit.doc)
                .sorted()
                .toList();
    }
}
