package org.fitxa.web.staff;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.exchange.capture.Index;
import org.fitxa.exchange.capture.Protocol;
import org.fitxa.exchange.capture.Source;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** A source's settings as they are typed. The check of the token has read the form already. */
record SourceForm(ServerRequestContext request) {
    Source source(int id) {
        String seconds = text("seconds");
        return new Source(
                id,
                text("name"),
                !text("enabled").isEmpty(),
                protocol(),
                text("address"),
                text("database"),
                text("login"),
                exactly("password"),
                text("schema"),
                text("encoding"),
                text("agency"),
                seconds.isEmpty()
                        ? Source.USUAL_SECONDS
                        : seconds.matches("[0-9]{1,6}") ? Integer.parseInt(seconds) : 0,
                Stream.of(Index.values()).collect(Collectors.toMap(index -> index, index -> text(index.id()))));
    }

    private Protocol protocol() {
        return Stream.of(Protocol.values())
                .filter(each -> each.name().equals(text("protocol")))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Cause.MALFORMED,
                        Message.of("sources.wrong", Message.of("sources.protocol"), Message.of("sources.bad.choice"))));
    }

    String text(String name) {
        return exactly(name).strip();
    }

    private String exactly(String name) {
        return Objects.toString(((ResteasyReactiveRequestContext) request).getFormParameter(name, true, false), "");
    }
}
