package org.fitxa.exchange.capture;

import java.net.URI;
import java.util.Map;
import org.fitxa.formats.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Another catalogue that records are copied from. A setting that is empty has its usual value.
 *
 * @param id 0 until it is stored
 * @param schema the SRU record schema, or the Z39.50 record syntax with an optional element set, as {@code xml:F}
 * @param agency the organisation code for its control numbers, when its records have no 003
 * @param seconds how long one search may take in all
 */
public record Source(
        int id,
        String name,
        boolean enabled,
        Protocol protocol,
        String address,
        String database,
        String login,
        String password,
        String schema,
        String encoding,
        String agency,
        int seconds,
        Map<Index, String> indexes) {
    public static final int USUAL_SECONDS = 15;
    public static final int MOST_SECONDS = 60;
    public static final Source BLANK =
            new Source(0, "", false, Protocol.SRU_1_2, "", "", "", "", "", "", "", USUAL_SECONDS, Map.of());

    private static final int Z39_50_PORT = 210;

    public String typedIndex(Index index) {
        return indexes.getOrDefault(index, "");
    }

    String index(Index index) {
        return typedIndex(index).isEmpty() ? index.usual(protocol) : typedIndex(index);
    }

    /** Nothing when it is to be detected. */
    @Nullable
    Encoding recordEncoding() {
        return Encoding.ofName(encoding).orElse(null);
    }

    URI uri() {
        return URI.create(protocol.isSru() ? address : "z39://" + address);
    }

    int port() {
        int given = uri().getPort();
        return given >= 0 ? given : !protocol.isSru() ? Z39_50_PORT : address.startsWith("https:") ? 443 : 80;
    }

    Source withPassword(String other) {
        return new Source(
                id, name, enabled, protocol, address, database, login, other, schema, encoding, agency, seconds,
                indexes);
    }

    /** Leaves the password out of any log. */
    @Override
    public String toString() {
        return protocol.label() + " " + address + (enabled ? " on" : " off");
    }
}
