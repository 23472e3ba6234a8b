package org.fitxa.search;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexableFieldType;
import org.jspecify.annotations.Nullable;

/** A field whose terms are ready, and are read once. One stream serves every title, since making one is costly. */
abstract class TermsField extends Field {
    static final int END = -1;

    TermsField(String name, IndexableFieldType type) {
        super(name, type);
    }

    /** Writes the next term, and answers how many positions it is past the last; or {@link #END}. */
    abstract int next(CharTermAttribute term);

    static void write(String text, CharTermAttribute term, int start) {
        text.getChars(0, text.length(), term.resizeBuffer(start + text.length()), start);
        term.setLength(start + text.length());
    }

    @Override
    public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
        Stream stream = reuse instanceof Stream used ? used : new Stream(this);
        stream.field = this;
        return stream;
    }

    private static final class Stream extends TokenStream {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
        private TermsField field;

        Stream(TermsField field) {
            this.field = field;
        }

        @Override
        public boolean incrementToken() {
            int step = field.next(term);
            increment.setPositionIncrement(Math.max(0, step));
            return step != END;
        }
    }
}
