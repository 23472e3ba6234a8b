package org.fitxa.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Subfield;

/** The terms of {@link Schema#MARC}: each subfield's prefix alone, so that one without words is found, and before each word. */
final class StaffTerms extends TermsField {
    private static final FieldType TYPE = type();

    private final TermBuffer terms;
    private final List<Part> parts = new ArrayList<>(96);
    private final BytesRefBuilder built = new BytesRefBuilder();
    private int prefixLength;
    private int nextPart;
    private int word;
    private int end;

    private record Part(String tag, char code, int from, int to) {}

    StaffTerms(TermBuffer terms) {
        super(Schema.MARC, TYPE);
        this.terms = terms;
        built.grow(64);
    }

    private static FieldType type() {
        FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
        type.setOmitNorms(true);
        // Positions would double the cost of the largest field.
        type.setIndexOptions(IndexOptions.DOCS);
        type.freeze();
        return type;
    }

    /** Splits a field into words. Answers the number of each subfield's first, and then that after its last. */
    int[] add(DataField field) {
        List<Subfield> subfields = field.subfields();
        int[] bounds = new int[subfields.size() + 1];
        bounds[0] = terms.count();
        for (int i = 0; i < subfields.size(); i++) {
            Subfield subfield = subfields.get(i);
            terms.split(subfield.value());
            bounds[i + 1] = terms.count();
            parts.add(new Part(field.tag(), subfield.code(), bounds[i], bounds[i + 1]));
        }
        return bounds;
    }

    @Override
    int next(BytesRef term) {
        if (word < end) {
            terms.point(terms.withoutTilde(word++), term);
            built.setLength(prefixLength);
            built.append(term);
        } else if (nextPart < parts.size()) {
            Part part = parts.get(nextPart++);
            built.copyChars(Schema.subfield(part.tag(), part.code()));
            prefixLength = built.length();
            word = part.from();
            end = part.to();
        } else {
            return END;
        }
        term.bytes = built.bytes();
        term.offset = 0;
        term.length = built.length();
        return 1;
    }
}
