package org.fitxa.exchange.capture;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Refuses settings that could not be put into a request as they are, naming the box that is wrong. */
final class SourceCheck {
    private static final int LONGEST = 300;
    private static final Pattern UNREADABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final String ATTRIBUTES = "[0-9]{1,6}|[0-9]{1,2}=[0-9]{1,6}( [0-9]{1,2}=[0-9]{1,6}){0,7}";

    private SourceCheck() {}

    static void require(Source source) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("name", source.name());
        texts.put("address", source.address());
        texts.put("database", source.database());
        texts.put("login", source.login());
        texts.put("password", source.password());
        texts.put("schema", source.schema());
        texts.put("agency", source.agency());
        source.indexes().forEach((index, value) -> texts.put("index." + index.id(), value));
        texts.forEach((box, text) ->
                require(text.length() <= LONGEST && !UNREADABLE.matcher(text).find(), box, "oneLine", LONGEST));

        boolean sru = source.protocol().isSru();
        require(!source.name().isEmpty(), "name", "empty");
        require(isAddress(source), "address", sru ? "sruAddress" : "zAddress");
        require(sru || !source.database().isEmpty(), "database", "empty");
        require(!sru || !source.login().contains(":"), "login", "colon");
        require(sru || source.schema().matches("((marc21|xml)(:\\S+)?)?"), "schema", "syntax");
        require(source.encoding().isEmpty() || source.recordEncoding() != null, "encoding", "choice");
        require(source.agency().matches("[A-Za-z0-9:/-]{0,16}"), "agency", "agency");
        require(
                source.seconds() >= 1 && source.seconds() <= Source.MOST_SECONDS,
                "seconds",
                "seconds",
                Source.MOST_SECONDS);
        for (Index index : Index.values()) {
            require(
                    source.index(index).matches(sru ? "[A-Za-z][\\w.-]*" : ATTRIBUTES),
                    "index." + index.id(),
                    sru ? "cqlIndex" : "attributes");
        }
    }

    private static boolean isAddress(Source source) {
        try {
            URI uri = source.uri();
            return uri.getHost() != null
                    && uri.getRawUserInfo() == null
                    && uri.getRawFragment() == null
                    && source.port() >= 1
                    && source.port() <= 65_535
                    && (source.protocol().isSru()
                            ? source.address().matches("https?://.+")
                            : source.address().equals(uri.getRawAuthority()));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static void require(boolean holds, String box, String why, Object... values) {
        if (!holds) {
            throw new Refusal(
                    Refusal.Cause.MALFORMED,
                    Message.of(
                            "sources.wrong", Message.of("sources." + box), Message.of("sources.bad." + why, values)));
        }
    }
}
