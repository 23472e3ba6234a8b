package org.fitxa.operation;

import java.util.Map;
import java.util.OptionalInt;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/**
 * What the environment says about running a server.
 *
 * @param metricsPort nothing when metrics are off, and 0 for any free port
 * @param stopDelay the seconds for which a stopping server says that it is not ready, but still serves
 * @param stopTimeout the seconds that requests under way then have
 */
public record Settings(boolean accessLog, String metricsHost, OptionalInt metricsPort, int stopDelay, int stopTimeout) {
    /** Together they stay within the two minutes for which a process that is told to end waits for itself. */
    private static final int LONGEST_DELAY = 20;

    private static final int LONGEST_TIMEOUT = 60;

    public static Settings of(Map<String, String> environment) {
        String host = text(environment, "FITXA_METRICS_HOST");
        return new Settings(
                flag(environment, "FITXA_ACCESS_LOG"),
                host.isEmpty() ? "127.0.0.1" : host,
                number(environment, "FITXA_METRICS_PORT", 0, 65_535),
                number(environment, "FITXA_STOP_DELAY", 0, LONGEST_DELAY).orElse(0),
                number(environment, "FITXA_STOP_TIMEOUT", 1, LONGEST_TIMEOUT).orElse(30));
    }

    public Map<String, String> quarkusSettings() {
        return Map.of(
                "quarkus.log.category.\"" + LogLines.ACCESS + "\".level",
                accessLog ? "INFO" : "WARN",
                "quarkus.shutdown.delay",
                stopDelay + "S",
                "quarkus.shutdown.timeout",
                stopTimeout + "S");
    }

    private static String text(Map<String, String> environment, String name) {
        return environment.getOrDefault(name, "").strip();
    }

    private static boolean flag(Map<String, String> environment, String name) {
        String value = text(environment, name);
        if (!value.matches("(?i)true|false|")) {
            throw new Failure(Message.of("operation.badFlag", name, value));
        }
        return Boolean.parseBoolean(value);
    }

    private static OptionalInt number(Map<String, String> environment, String name, int least, int most) {
        String value = text(environment, name);
        if (value.isEmpty()) {
            return OptionalInt.empty();
        }
        int number = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : -1;
        if (number < least || number > most) {
            throw new Failure(Message.of("operation.badNumber", name, value, least, String.valueOf(most)));
        }
        return OptionalInt.of(number);
    }
}
