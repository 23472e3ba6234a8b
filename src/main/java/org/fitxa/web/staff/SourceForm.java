package org.fitxa.web.staff;

import org.fitxa.exchange.capture.Index;
import jakarta.ws.rs.DefaultValue;
import java.util.Map;
import org.fitxa.text.Message;
import org.fitxa.exchange.capture.Protocol;
import org.fitxa.text.Refusal;
import org.jboss.resteasy.reactive.RestForm;
import org.fitxa.exchange.capture.Source;
import java.util.stream.Stream;
/** A source's settings as they are typed. */
public record SourceForm(
        @RestForm @DefaultValue("") String name,
        @RestForm @DefaultValue("") String enabled,
        @RestForm @DefaultValue("") String protocol,
        @RestForm @DefaultValue("") String address,
        @RestForm @DefaultValue("") String database,
        @RestForm @DefaultValue("") String login,
        @RestForm @DefaultValue("") String password,
        @RestForm @DefaultValue("") String schema,
        @RestForm @DefaultValue("") String encoding,
        @RestForm @DefaultValue("") String agency,
        @RestForm @DefaultValue("") String seconds,
        @RestForm @DefaultValue("") String isbn,
        @RestForm @DefaultValue("") String issn,
        @RestForm @DefaultValue("") String title,
        @RestForm @DefaultValue("") String author) {

    Source source(int id) {
        String time = seconds.strip();
        return new Source(
                id,
                name.strip(),
                !enabled.isEmpty(),
                Stream.of(Protocol.values())
                        .filter(each -> each.name().equals(protocol))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(Refusal.Cause.MALFORMED, Message.of(
                                "sources.wrong", Message.of("sources.protocol"), Message.of("sources.bad.choice")))),
                address.strip(),
                database.strip(),
                login.strip(),
                password,
                schema.strip(),
                encoding,
                agency.strip(),
                time.isEmpty() ? Source.USUAL_SECONDS : time.matches("[0-9]{1,6}") ? Integer.parseInt(time) : 0,
                Map.of(
                        Index.ISBN, isbn.strip(),
                        Index.ISSN, issn.strip(),
                        Index.TITLE, title.strip(),
                        Index.AUTHOR, author.strip()));
    }
}
