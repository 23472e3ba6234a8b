package org.fitxa.web.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** The query of a link, without the parameters that are empty. */
final class Query {
    private Query() {}

    /** Names and values take turns. The result ends so that another parameter can follow. */
    static String of(String... namesAndValues) {
        StringBuilder query = new StringBuilder("?");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (!namesAndValues[i + 1].isEmpty()) {
                query.append(namesAndValues[i])
                        .append('=')
                        .append(URLEncoder.encode(namesAndValues[i + 1], UTF_8))
                        .append('&');
            }
        }
        return query.toString();
    }
}
