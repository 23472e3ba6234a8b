package org.fitxa.exchange.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.fitxa.text.Failure;
import org.fitxa.text.Language;

/** Asks a source as the server does, with no database. */
final class Asking {
    static final Gateway GATEWAY = new Gateway();
    static final Inquiry ANYTHING = Inquiry.of("etxea", "");

    private Asking() {}

    /** Names and values of settings take turns. */
    static Source source(Protocol protocol, String address, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        UnaryOperator<String> setting = name -> given.getOrDefault(name, "");
        Source source = new Source(
                1,
                "Proba (test)",
                true,
                protocol,
                address,
                given.getOrDefault("database", protocol.isSru() ? "" : "Default"),
                setting.apply("login"),
                setting.apply("password"),
                setting.apply("schema"),
                setting.apply("encoding"),
                setting.apply("agency"),
                Integer.parseInt(given.getOrDefault("seconds", "60")),
                Map.of(Index.TITLE, setting.apply("title")));
        SourceCheck.require(source);
        return source;
    }

    static Reply ask(Source source, Inquiry inquiry) {
        return GATEWAY.ask(source, inquiry, 1, 1);
    }

    static String fault(Source source) {
        return assertThatExceptionOfType(Failure.class)
                .isThrownBy(() -> ask(source, ANYTHING))
                .actual()
                .getMessage();
    }

    static List<String> titles(Reply reply) {
        return reply.records().stream()
                .map(record -> record.first("245", 'a').orElseThrow())
                .toList();
    }

    static List<String> notes(Reply reply) {
        return reply.notes().stream().map(note -> note.in(Language.EN)).toList();
    }

    /** Whether a reply gave records, though it may be damaged. Anything but an answer or a worded failure is thrown on. */
    static boolean survives(Source source) {
        try {
            return !ask(source, ANYTHING).records().isEmpty();
        } catch (Failure failure) {
            assertThat(failure.getMessage()).doesNotContain("did not answer");
            return false;
        }
    }

    static byte[] damaged(byte[] bytes, Random random) {
        byte[] copy = Arrays.copyOf(bytes, random.nextInt(5) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            copy[random.nextInt(copy.length)] = (byte) random.nextInt(256);
        }
        return copy;
    }
}
