package org.fitxa.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;

/** The terms of {@link Schema#MARC}: each subfield's prefix alone, so that one without words is found, and before each word. */
final class StaffTerms extends TermsField {
    private static final FieldType TYPE = type();

    private final List<Part> parts = new ArrayList<>();
    private int part;
    private int word;

    private record Part(String prefix, List<String> words) {}

    StaffTerms() {
        super(Schema.MARC, TYPE);
    }

    private static FieldType type() {
        FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
        type.setOmitNorms(true);
        // Positions would double the cost of the largest field.
        type.setIndexOptions(IndexOptions.DOCS);
        type.freeze();
        return type;
    }

    void add(String prefix, List<String> words) {
        parts.add(new Part(prefix, words));
    }

    @Override
    int next(CharTermAttribute term) {
        if (part == parts.size()) {
            return END;
        }
        Part current = parts.get(part);
        if (word == 0) {
            write(current.prefix(), term, 0);
        } else {
            write(
                    Words.withoutTilde(current.words().get(word - 1)),
                    term,
                    current.prefix().length());
        }
        if (word++ == current.words().size()) {
            part++;
            word = 0;
        }
        return 1;
    }
}
