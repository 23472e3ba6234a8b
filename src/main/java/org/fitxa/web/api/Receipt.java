package org.fitxa.web.api;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.text.Language;
import org.fitxa.text.Text;

/** The answer to a write. {@code warnings} tells what was mended in reading the body. */
public record Receipt(int id, int version, String state, List<Item> findings, List<String> warnings) {
    public record Item(String tag, String rule, String severity, String message) {}

    static Response.ResponseBuilder reply(Outcome.Saved saved, List<Text> warnings, Language language) {
        return Response.ok(of(saved, warnings, language), MediaType.APPLICATION_JSON_TYPE)
                .tag(Versions.tag(saved.record().version()));
    }

    static Receipt of(Outcome.Saved saved, List<Text> warnings, Language language) {
        StoredRecord record = saved.record();
        return new Receipt(
                record.id(),
                record.version(),
                record.state().id(),
                saved.findings().stream()
                        .map(finding -> new Item(
                                finding.place().tag(),
                                finding.rule(),
                                finding.severity().id(),
                                finding.message().in(language)))
                        .toList(),
                Stream.concat(warnings.stream(), saved.notes().stream())
                        .map(text -> text.in(language))
                        .toList());
    }
}
