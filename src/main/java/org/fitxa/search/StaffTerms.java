package org.fitxa.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** The terms of {@link Schema#MARC}: each word after the prefix of its subfield. */
final class StaffTerms extends TermsField {
    private static final FieldType TYPE = unranked(IndexOptions.DOCS);

    private final TermBuffer terms;
    private final List<Part> parts = new ArrayList<>(48);
    private final BytesRefBuilder built = new BytesRefBuilder();
    private int prefixLength;
    private int nextPart;
    private int word;
    private int end;

    @SuppressWarnings("ArrayRecordComponent")
    private record Part(byte[] prefix, int from, int to) {}

    StaffTerms(TermBuffer terms) {
        super(Schema.MARC, TYPE);
        this.terms = terms;
    }

    /** The words with these numbers. */
    void add(byte[] prefix, int from, int to) {
        if (from < to) {
            parts.add(new Part(prefix, from, to));
        }
    }

    @Override
    int next(BytesRef term) {
        if (word == end) {
            if (nextPart == parts.size()) {
                return END;
            }
            Part part = parts.get(nextPart++);
            built.copyBytes(part.prefix(), 0, part.prefix().length);
            prefixLength = built.length();
            word = part.from();
            end = part.to();
        }
        terms.point(terms.withoutTilde(word++), term);
        built.setLength(prefixLength);
        built.append(term);
        term.bytes = built.bytes();
        term.offset = 0;
        term.length = built.length();
        return 1;
    }
}
