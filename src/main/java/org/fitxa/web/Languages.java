package org.fitxa.web;

import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.fitxa.text.Language;
import org.jspecify.annotations.Nullable;

/** Chooses the language of a reply: by {@code ?lang=}, then by an earlier choice, then by the browser. */
final class Languages {
    private Languages() {}

    static Language of(RoutingContext exchange) {
        return asked(exchange)
                .or(() -> Cookies.LANGUAGE.read(exchange).flatMap(Language::of))
                .or(() -> accepted(exchange.request().getHeader("Accept-Language")))
                .orElse(Visitor.isApi(exchange) ? Language.EN : Language.EU);
    }

    static Optional<Language> asked(RoutingContext exchange) {
        return Arrays.stream(Objects.requireNonNullElse(exchange.request().query(), "")
                        .split("&"))
                .filter(parameter -> parameter.startsWith("lang="))
                .findFirst()
                .flatMap(parameter -> Language.of(parameter.substring("lang=".length())));
    }

    private static Optional<Language> accepted(@Nullable String header) {
        try {
            return header == null
                    ? Optional.empty()
                    : Locale.LanguageRange.parse(header).stream()
                            .filter(range -> range.getWeight() > 0)
                            .flatMap(range -> Language.of(range.getRange().replaceFirst("-.*", "")).stream())
                            .findFirst();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }
}
