package org.fitxa.exchange.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1External;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1String;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** One search of a Z39.50 source, on a connection of its own. */
final class Z3950Client {
    private static final int INIT_RESPONSE = 21;
    private static final int SEARCH_RESPONSE = 23;
    private static final int PRESENT_RESPONSE = 25;
    private static final int CLOSE = 48;
    private static final int INIT_RESULT = 12;
    private static final int SEARCH_STATUS = 22;
    private static final int RESULT_COUNT = 23;
    private static final int RECORDS = 28;
    private static final int CLOSE_DETAIL = 3;

    private final Socket socket;
    private final BoundedInput in;

    private Z3950Client(Socket socket) throws IOException {
        this.socket = socket;
        in = new BoundedInput(new BufferedInputStream(socket.getInputStream()));
    }

    static Reply search(Source source, Inquiry inquiry, int from) throws IOException {
        // A channel's socket, unlike a plain one, closes when its thread is interrupted.
        try (SocketChannel channel = SocketChannel.open()) {
            channel.socket().connect(new InetSocketAddress(source.uri().getHost(), source.port()));
            return new Z3950Client(channel.socket())
                    .converse(new Z3950Requests(source), inquiry, new Reply(source, from));
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException e) {
            // These are how the library says that a value is not of the type that it should be.
            throw garbled(e);
        }
    }

    private Reply converse(Z3950Requests requests, Inquiry inquiry, Reply reply) throws IOException {
        Ber init = exchange(requests.init(), INIT_RESPONSE);
        if (init.number(INIT_RESULT) == 0) {
            throw new Failure(diagnostic(init).orElse(Message.of("capture.initRefused")));
        }
        Ber search = exchange(requests.search(inquiry), SEARCH_RESPONSE);
        reply.total(search.number(RESULT_COUNT));
        if (search.number(SEARCH_STATUS) == 0 && reply.total() == 0) {
            throw new Failure(diagnostic(search).orElse(Message.of("capture.diagnostic.other")));
        }
        diagnostic(search).ifPresent(reply::note);
        // A server with a small message size gives a page in several parts.
        while (reply.lacking() > 0) {
            int position = reply.position();
            Ber present = exchange(requests.present(position, reply.lacking()), PRESENT_RESPONSE);
            for (Ber record : present.part(RECORDS).map(Ber::parts).orElse(List.of())) {
                take(record, reply);
            }
            if (reply.position() == position) {
                Text why = diagnostic(present).orElse(Message.of("capture.diagnostic.record"));
                if (reply.records().isEmpty()) {
                    throw new Failure(why);
                }
                reply.note(why);
                break;
            }
        }
        return reply;
    }

    private static void take(Ber record, Reply reply) throws IOException {
        Optional<Ber> octets = record.all()
                .filter(part -> part.value() instanceof ASN1External)
                .findFirst()
                .map(external -> external.parts().get(0))
                .filter(content -> content.value() instanceof ASN1OctetString);
        if (octets.isPresent()) {
            reply.read(octets.get().octets());
        } else {
            reply.skip(diagnostic(record).orElse(Message.of("capture.notATitle")));
        }
    }

    private Ber exchange(ASN1Primitive request, int expected) throws IOException {
        socket.getOutputStream().write(request.getEncoded());
        Ber response = read();
        if (response.tag() == CLOSE) {
            throw new Failure(Diagnostic.detailed(
                    Message.of("capture.hungUp"),
                    response.part(CLOSE_DETAIL)
                            .map(part -> new String(part.octets(), UTF_8))
                            .orElse("")));
        }
        if (response.tag() != expected) {
            throw garbled(null);
        }
        return response;
    }

    private Ber read() throws IOException {
        in.requireMessage();
        try {
            // The library refuses deep nesting, and any length beyond the limit before it allocates for it.
            return new Ber(new ASN1InputStream(in, Reply.BYTES).readObject());
        } catch (EOFException | SocketException e) {
            throw e;
        } catch (IOException e) {
            throw garbled(e);
        }
    }

    static Failure garbled(@Nullable Exception cause) {
        return new Failure(Message.of("capture.notZ3950", Reply.MEGABYTES), cause);
    }

    /** Each of the many wrappings of a diagnostic has a set's identifier, a number and perhaps a text at its heart. */
    private static Optional<Text> diagnostic(Ber message) {
        return message.all()
                .map(Ber::parts)
                .filter(parts -> parts.size() >= 2
                        && parts.get(0).value() instanceof ASN1ObjectIdentifier
                        && parts.get(1).value() instanceof ASN1Integer)
                .findFirst()
                .map(parts -> Diagnostic.bib1(
                        Integer.toString(((ASN1Integer) parts.get(1).value()).intValueExact()),
                        parts.size() > 2 && parts.get(2).value() instanceof ASN1String text ? text.getString() : ""));
    }
}
