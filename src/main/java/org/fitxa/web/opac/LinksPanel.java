package org.fitxa.web.opac;

import jakarta.enterprise.context.RequestScoped;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.links.LinkFaults;
import org.fitxa.links.LinkFields;
import org.fitxa.links.Linking;
import org.fitxa.links.Targets;
import org.fitxa.links.TitleHistory;
import org.fitxa.marc.DataField;
import org.fitxa.web.Visitor;
import org.jspecify.annotations.Nullable;

/** The linked records on a title's public page. */
@RequestScoped
public class LinksPanel {
    private static final int MOST_REFERRING = 50;

    private final Database database;
    private final Linking linking;
    private final Visitor visitor;

    /**
     * What the page shows of a title's links.
     *
     * @param addresses where the fields of the card lead
     * @param referring titles that link here, and that the record itself does not name
     */
    public record View(
            Map<DataField, String> addresses,
            @Nullable HistoryDiagram history,
            List<LinkFaults.Named> referring,
            boolean moreReferring) {}

    LinksPanel(Database database, Linking linking, Visitor visitor) {
        this.database = database;
        this.linking = linking;
        this.visitor = visitor;
    }

    View of(StoredRecord title) {
        return database.transaction(sql -> {
            Targets targets = linking.targets(sql, List.of(title.marc()));
            Map<DataField, String> addresses = new HashMap<>();
            for (DataField field : title.marc().dataFields("XXX")) {
                Optional.of(field)
                        .filter(LinkFields::isLink)
                        .flatMap(targets::published)
                        .filter(target -> target.id() != title.id())
                        .map(target -> "/records/" + target.titn())
                        .or(() -> LinkFields.search(field)
                                .map(query -> "/search?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8)))
                        .ifPresent(address -> addresses.put(field, address));
            }
            TitleHistory history = TitleHistory.of(linking, sql, title);
            List<LinkFaults.Named> referring = LinkFaults.referring(sql, title.id(), MOST_REFERRING + 1);
            return new View(
                    addresses,
                    history.successions().isEmpty() ? null : HistoryDiagram.of(history, visitor.language()),
                    referring.stream().limit(MOST_REFERRING).toList(),
                    referring.size() > MOST_REFERRING);
        });
    }
}
