package org.fitxa.web.staff;

import io.vertx.core.json.Json;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.review.FieldComment;
import org.fitxa.review.Returns;
import org.fitxa.web.Visitor;
import org.fitxa.web.Words;

/** What a cataloguer sees of returned records. Templates know it as {@code inject:returned}. */
@Named
@Singleton
public class Returned {
    private static final int MOST_LISTED = 20;

    private final Visitor visitor;
    private final Returns returns;

    /** {@code more} is whether others wait behind them. */
    public record Listing(List<Returns.Listed> shown, boolean more) {}

    public record Comments(String supervisor, String at, String comment, List<FieldComment> fields) {}

    Returned(Visitor visitor, Returns returns) {
        this.visitor = visitor;
        this.returns = returns;
    }

    /** For the editor's script: JSON, or nothing if the record is not returned. */
    String comments(StoredRecord record) {
        return Optional.of(record)
                .filter(each -> each.state() == State.RETURNED)
                .flatMap(returns::open)
                .map(request -> Json.encode(new Comments(
                        request.supervisor(), Words.minute(request.at()), request.comment(), request.fields())))
                .orElse("");
    }

    public Listing mine() {
        List<Returns.Listed> listed = returns.to(visitor.member(), MOST_LISTED + 1);
        return new Listing(listed.stream().limit(MOST_LISTED).toList(), listed.size() > MOST_LISTED);
    }
}
