package org.fitxa.search;

import java.util.Collection;
import java.util.List;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.fitxa.catalogue.Titn;

/** Ways to combine Lucene's queries. */
final class Queries {
    private Queries() {}

    static Query either(List<Query> queries) {
        return queries.size() == 1 ? queries.get(0) : joined(queries, BooleanClause.Occur.SHOULD);
    }

    static Query all(List<Query> queries) {
        return queries.isEmpty()
                ? new MatchAllDocsQuery()
                : queries.size() == 1 ? queries.get(0) : joined(queries, BooleanClause.Occur.FILTER);
    }

    static Query without(Query wanted, Query excluded) {
        return new BooleanQuery.Builder()
                .add(wanted, BooleanClause.Occur.FILTER)
                .add(excluded, BooleanClause.Occur.MUST_NOT)
                .build();
    }

    /** Gives a fixed score to whatever matches. */
    static Query worth(float score, Query query) {
        return new BoostQuery(new ConstantScoreQuery(query), score);
    }

    static Query titles(Collection<Integer> ids) {
        return WordQueries.anyOf(Schema.ID, ids.stream().map(Titn::format).toList());
    }

    private static Query joined(List<Query> queries, BooleanClause.Occur occur) {
        BooleanQuery.Builder joined = new BooleanQuery.Builder();
        queries.forEach(query -> joined.add(query, occur));
        return joined.build();
    }
}
