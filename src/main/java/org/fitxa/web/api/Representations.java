package org.fitxa.web.api;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.formats.Entry;
import org.fitxa.formats.Format;
import org.fitxa.formats.RecordReader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Bodies;
import org.jspecify.annotations.Nullable;

/** Records in request and reply bodies, in the format that {@code Content-Type} or {@code Accept} names. */
final class Representations {
    private static final long MAX_UNPACKED_BYTES = 10L << 20;
    private static final String TYPES =
            Arrays.stream(Format.values()).map(Format::mediaType).collect(Collectors.joining(", "));

    private Representations() {}

    static Entry.Read read(byte @Nullable [] body, @Nullable String contentType) throws IOException {
        String type = Objects.requireNonNullElse(contentType, "").replaceFirst(";.*", "");
        if (Format.ofMediaType(type).isEmpty()) {
            throw new Refusal(Refusal.Cause.WRONG_TYPE, Message.of("api.wrongType", type, TYPES));
        }
        InputStream in = new ByteArrayInputStream(body == null ? new byte[0] : body);
        try (RecordReader reader = RecordReader.open(in, null, MAX_UNPACKED_BYTES)) {
            Entry entry = reader.hasNext() ? reader.next() : null;
            if (entry instanceof Entry.Rejected rejected) {
                throw new Failure(Message.of("api.unreadable", rejected.place(), rejected.cause()));
            }
            if (!(entry instanceof Entry.Read read) || reader.hasNext()) {
                throw new Failure(Message.of("api.notOneRecord"));
            }
            return read;
        } catch (Failure failure) {
            throw new Refusal(Refusal.Cause.MALFORMED, failure.text());
        }
    }

    static Response.ResponseBuilder write(MarcRecord record, HttpHeaders headers) throws IOException {
        Format format = accepted(headers);
        return Response.ok(Bodies.of(record, format), Bodies.type(format)).header("Vary", "Accept, Authorization");
    }

    private static Format accepted(HttpHeaders headers) {
        return acceptable(headers).stream()
                .filter(type -> !type.getParameters().getOrDefault("q", "1").matches("0(\\.0*)?"))
                .flatMap(type -> Format.ofMediaType(type.getType() + "/" + type.getSubtype())
                        .or(() -> Stream.of(Format.JSON, Format.MRK)
                                .filter(format -> type.isCompatible(MediaType.valueOf(format.mediaType())))
                                .findFirst())
                        .stream())
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_ACCEPTABLE, Message.of("api.notAcceptable", TYPES)));
    }

    private static List<MediaType> acceptable(HttpHeaders headers) {
        try {
            return headers.getAcceptableMediaTypes();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }
}
