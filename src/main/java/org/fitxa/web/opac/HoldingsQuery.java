package org.fitxa.web.opac;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.function.Function;
import org.fitxa.catalogue.Folding;
import org.fitxa.holdings.Holder;
import org.fitxa.holdings.statements.Subfields;

/**
 * What a patron asks of a title's holdings, from the address of its page.
 *
 * @param library words of a library's name
 * @param only the code of the one library whose every copy is wanted
 */
public record HoldingsQuery(String year, String library, Optional<String> only, int page) {
    private static final int LONGEST = 200;

    static HoldingsQuery of(RoutingContext exchange) {
        Function<String, Optional<String>> parameter =
                name -> Optional.ofNullable(exchange.request().getParam(name))
                        .map(value -> Folding.cut(Subfields.oneLine(value), LONGEST));
        return new HoldingsQuery(
                parameter.apply("year").orElse(""),
                parameter.apply("library").orElse(""),
                parameter.apply("at"),
                parameter
                        .apply("page")
                        .filter(page -> page.matches("[1-9][0-9]{0,5}"))
                        .map(Integer::parseInt)
                        .orElse(1));
    }

    Optional<Integer> askedYear() {
        return year.matches("[0-9]{4}") ? Optional.of(Integer.parseInt(year)) : Optional.empty();
    }

    public boolean hasBadYear() {
        return !year.isEmpty() && askedYear().isEmpty();
    }

    public boolean narrows() {
        return !year.isEmpty() || !library.isEmpty() || only.isPresent();
    }

    boolean admits(Holder holder) {
        String name = Folding.key(holder.name() + " " + holder.code());
        return only.map(holder.code()::equals).orElse(true)
                && Folding.words(library).stream().allMatch(name::contains);
    }

    String link(int otherPage) {
        return "?" + (year.isEmpty() ? "" : "year=" + encoded(year) + "&")
                + (library.isEmpty() ? "" : "library=" + encoded(library) + "&")
                + only.map(code -> "at=" + encoded(code) + "&").orElse("")
                + "page=" + otherPage + "#holdings";
    }

    static String linkToAllAt(String code) {
        return "?at=" + encoded(code) + "#holdings";
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
