package org.fitxa.web.opac;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fitxa.isbd.Isbd;
import org.fitxa.isbd.Paragraph;
import org.fitxa.marc.MarcRecord;
import org.fitxa.search.Facet;
import org.fitxa.search.FilterLabels;
import org.fitxa.search.Traits;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.fitxa.web.Words;
import org.jspecify.annotations.Nullable;

/** A title as a list of plain labels and their values, for those who do not read a card. */
public record Labelled(List<Row> rows) {
    public record Row(Text label, List<Value> values) {}

    /** {@code after} follows the text, outside its link. */
    public record Value(String text, @Nullable String url, String after) {}

    static Labelled of(
            MarcRecord title,
            Isbd isbd,
            List<Paragraph> card,
            HeadingLinks headings,
            FilterLabels labels,
            Language reader) {
        Function<String, List<Value>> fields = tags -> Stream.of(tags.split(" "))
                .flatMap(tag -> title.dataFields(tag).stream())
                .map(field -> new Value(isbd.text(title, field), null, ""))
                .toList();
        // The card already knows which notes are shown, and the words that introduce them.
        Function<Paragraph.Role, List<Value>> paragraphs = role -> card.stream()
                .filter(paragraph -> paragraph.role() == role)
                .map(paragraph -> new Value(paragraph.line(), paragraph.url(), ""))
                .toList();
        Map<String, List<Value>> rows = new LinkedHashMap<>();
        rows.put("title", fields.apply("245"));
        rows.put("authors", headings.in(Facet.AUTHOR, reader));
        rows.put("work", headings.in(Facet.TITLE, reader));
        rows.put("edition", fields.apply("250"));
        rows.put("numbering", fields.apply("362"));
        rows.put("published", fields.apply("260 264"));
        rows.put("description", fields.apply("256 300"));
        rows.put("series", headings.in(Facet.SERIES, reader));
        rows.put(
                "language",
                Traits.languages(title).stream()
                        .map(code -> new Value(labels.language(code).in(reader), null, ""))
                        .toList());
        rows.put("notes", paragraphs.apply(Paragraph.Role.NOTE));
        rows.put("subjects", headings.in(Facet.SUBJECT, reader));
        rows.put("genres", headings.in(Facet.GENRE, reader));
        rows.put("related", paragraphs.apply(Paragraph.Role.LINK));
        rows.put("online", paragraphs.apply(Paragraph.Role.ONLINE));
        rows.put("numbers", paragraphs.apply(Paragraph.Role.NUMBER));
        rows.put(
                "udc",
                title.dataFields("080").stream()
                        .flatMap(field -> field.values("a").stream())
                        .map(notation -> new Value(notation, SearchPages.SEARCH + "?udc=" + Words.inUrl(notation), ""))
                        .toList());
        return new Labelled(rows.entrySet().stream()
                .map(row -> new Row(
                        Message.of("opac.label." + row.getKey()),
                        row.getValue().stream()
                                .filter(value -> !value.text().isEmpty())
                                .toList()))
                .filter(row -> !row.values().isEmpty())
                .toList());
    }
}
