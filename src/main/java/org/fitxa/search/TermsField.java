package org.fitxa.search;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableFieldType;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A field whose terms are ready, and are read once. One stream serves every title, since making one is costly. */
abstract class TermsField extends Field {
    static final int END = -1;

    TermsField(String name, IndexableFieldType type) {
        super(name, type);
    }

    /** The type of a field that only filters, and so needs no norms. */
    static FieldType unranked(IndexOptions detail) {
        FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
        type.setOmitNorms(true);
        type.setIndexOptions(detail);
        type.freeze();
        return type;
    }

    /** Points at the next term, and answers how many positions it is past the last; or {@link #END}. */
    abstract int next(BytesRef term);

    @Override
    public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
        Stream stream = reuse instanceof Stream used ? used : new Stream(this);
        stream.field = this;
        return stream;
    }

    private static final class Stream extends TokenStream {
        private final BytesRef term = new BytesRef();
        private final BytesTermAttribute bytes = addAttribute(BytesTermAttribute.class);
        private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
        private TermsField field;

        Stream(TermsField field) {
            this.field = field;
        }

        @Override
        public void reset() {
            bytes.setBytesRef(term);
        }

        @Override
        public boolean incrementToken() {
            int step = field.next(term);
            increment.setPositionIncrement(Math.max(0, step));
            return step != END;
        }
    }
}
