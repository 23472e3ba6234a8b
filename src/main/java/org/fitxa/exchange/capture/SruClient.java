package org.fitxa.exchange.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** Searches an SRU source. */
final class SruClient {
    private static final int MOST_REDIRECTS = 3;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Gateways that share a port with Z39.50 do not understand an offer of HTTP/2. */
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Reply search(Source source, Inquiry inquiry, int from) throws IOException, InterruptedException {
        URI uri = request(source, inquiry, from);
        HttpResponse<byte[]> response = get(source, uri);
        for (int i = 0; i < MOST_REDIRECTS && REDIRECTS.contains(response.statusCode()); i++) {
            uri = redirected(uri, response.headers().firstValue("Location").orElse(""));
            response = get(source, uri);
        }
        int status = response.statusCode();
        Optional<SruEnvelope> envelope = SruEnvelope.of(response.body());
        // Some servers send their diagnostics under a status of failure.
        if (status != 200 && envelope.filter(SruEnvelope::hasDiagnostics).isEmpty()) {
            throw new Failure(
                    Message.of(status == 401 || status == 403 ? "capture.httpLogin" : "capture.http", status));
        }
        return envelope.orElseThrow(() -> new Failure(Message.of("capture.notSru")))
                .reply(source, from);
    }

    private HttpResponse<byte[]> get(Source source, URI uri) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri).header("User-Agent", "Fitxa");
        if (!source.login().isEmpty()) {
            byte[] login = (source.login() + ":" + source.password()).getBytes(UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
        }
        return http.send(request.build(), head -> new BoundedBody());
    }

    /** Only within the server that the administrator named, or from its plain port to its secure one. */
    private static URI redirected(URI from, String location) {
        try {
            URI to = from.resolve(location);
            boolean same = from.getScheme().equals(to.getScheme()) && from.getPort() == to.getPort();
            boolean secured =
                    "https".equals(to.getScheme()) && from.getPort() < 0 && (to.getPort() < 0 || to.getPort() == 443);
            if (from.getHost().equalsIgnoreCase(to.getHost()) && (same || secured)) {
                return to;
            }
        } catch (IllegalArgumentException e) {
            throw new Failure(Diagnostic.detailed(Message.of("capture.redirect"), location), e);
        }
        throw new Failure(Diagnostic.detailed(Message.of("capture.redirect"), location.replaceFirst("(?s)\\?.*", "")));
    }

    private static URI request(Source source, Inquiry inquiry, int from) {
        String[] address = source.address().split("\\?", 2);
        String base = source.database().isEmpty()
                ? address[0]
                : address[0].replaceFirst("/$", "") + "/" + encoded(source.database());
        StringJoiner query = new StringJoiner("&", base + "?", "");
        if (address.length > 1 && !address[1].isEmpty()) {
            query.add(address[1]);
        }
        return URI.create(query.add("version=" + source.protocol().sruVersion())
                .add("operation=searchRetrieve")
                .add("query=" + encoded(cql(source, inquiry)))
                .add("startRecord=" + from)
                .add("maximumRecords=" + Reply.RECORDS)
                .add("recordSchema=" + encoded(source.schema().isEmpty() ? "marcxml" : source.schema()))
                .toString());
    }

    private static String cql(Source source, Inquiry inquiry) {
        List<String> clauses = new ArrayList<>();
        inquiry.terms().forEach((index, terms) -> {
            if (inquiry.isNumber()) {
                terms.forEach(number -> clauses.add(source.index(index) + "=\"" + number + "\""));
            } else {
                clauses.add(source.index(index) + " all \"" + String.join(" ", terms) + "\"");
            }
        });
        return String.join(inquiry.isNumber() ? " or " : " and ", clauses);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
