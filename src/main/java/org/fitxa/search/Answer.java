package org.fitxa.search;

import java.util.List;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A page of results.
 *
 * @param hints what the reader should be told about how the question was understood
 * @param meant a spelling of the question that finds something, when it found nothing
 */
public record Answer(
        int total,
        List<StoredRecord> titles,
        List<Group> facets,
        List<Text> hints,
        @Nullable String meant,
        IndexState index) {
    /** The commonest values of a facet among all the results. */
    public record Group(Facet facet, List<Count> counts) {}

    public record Count(Filter filter, Text label, int titles) {}
}
