package org.fitxa.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;

/** The terms of {@link Schema#MARC}: each subfield's prefix alone, so that one without words is found, and before each word. */
final class StaffTerms extends TokenStream {
    private static final FieldType TYPE = type();

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final List<Part> parts = new ArrayList<>();
    private int part;
    private int word;

    private record Part(String prefix, List<String> words) {}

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

    Field field() {
        return new Field(Schema.MARC, this, TYPE);
    }

    @Override
    public boolean incrementToken() {
        if (part == parts.size()) {
            return false;
        }
        Part current = parts.get(part);
        int start = current.prefix().length();
        if (word == 0) {
            term.setEmpty().append(current.prefix());
        } else {
            String text = Words.withoutTilde(current.words().get(word - 1));
            text.getChars(0, text.length(), term.resizeBuffer(start + text.length()), start);
            term.setLength(start + text.length());
        }
        if (word++ == current.words().size()) {
            part++;
            word = 0;
        }
        return true;
    }

    @Override
    public void reset() {
        part = 0;
        word = 0;
    }
}
