package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The table of rights lists the routes of the source, and no others. {@link RightsIT} tries them. */
class RightsTableTest {
    @Test
    void everyRouteIsListedWithItsRight() throws IOException {
        List<String> table = Route.table();
        List<String> missing = Route.ALL.stream()
                .filter(route -> !table.contains(route.right() + " " + route))
                .map(Route::line)
                .toList();
        Files.write(Path.of("target", "rights-missing.txt"), missing);
        assertThat(missing)
                .withFailMessage(
                        "If these are the rights you mean, add to %s (also in target/rights-missing.txt):%n%s",
                        Route.TABLE, String.join("\n", missing))
                .isEmpty();
    }

    @Test
    void everyLineIsARoute() {
        List<String> stale = new ArrayList<>(Route.table());
        Route.ALL.forEach(route -> stale.remove(route.right() + " " + route));
        assertThat(stale)
                .withFailMessage("Remove from %s:%n%s", Route.TABLE, String.join("\n", stale))
                .isEmpty();
    }
}
