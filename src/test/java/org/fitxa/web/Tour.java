package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Server;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Follows every link as each kind of user, and leaves a picture of one page of each shape in target/screenshots. It
 * takes minutes, so it runs only when it is named: {@code deploy/test -Dit.test=Tour}.
 */
class Tour {
    private static final Pattern NO_PAGE =
            Pattern.compile(".*(\\.csv|/(csv|marc|marcxml|json|mrk|ris|bibtex|file|sru|oai))|/(api|q)/.*");
    private static final List<String> WRONG =
            List.of("/nowhere", "/records/99999999", "/search?q=zzzzqq", "/staff/bibs/99999999", "/staff/admin");

    @ParameterizedTest
    @CsvSource({
        "admin, eu, 1366",
        "admin, es, 1366",
        "admin, en, 1366",
        "supervisor, eu, 1366",
        "supervisor, es, 1366",
        "supervisor, en, 1366",
        "cataloguer, eu, 1366",
        "cataloguer, es, 1366",
        "cataloguer, en, 1366",
        "patron, eu, 360",
        "patron, es, 360",
        "patron, en, 1366"
    })
    void theDemo(String user, String language, int width) {
        try (Window window = new Window(Server.demo(), language)) {
            window.page().setViewportSize(width, 768);
            if (!user.equals("patron")) {
                window.arriveAs(user);
            }
            assertThat(tour(window, user + "-" + language, user.equals("patron") ? "/" : "/staff"))
                    .isEmpty();
        }
    }

    @Test
    void anEmptyCatalogue() {
        try (Server server = new Server(Map.of());
                Window window = new Window(server, "es")) {
            Jar.Result added = Jar.run(
                    Map.of(),
                    "long enough password\n",
                    "add-user",
                    "ane",
                    "--role",
                    "administrator",
                    "--library",
                    "A0001",
                    "--library-name",
                    "Zerbitzua",
                    "--data",
                    server.data());
            assertThat(added.status()).as(added.err()).isZero();
            window.go("/login");
            window.await("input[name=login]:focus");
            window.type("ane{Tab}long enough password{Enter}");
            window.await("input[name=q]:focus");
            assertThat(tour(window, "empty", "/staff")).isEmpty();
            assertThat(tour(window, "empty", "/")).isEmpty();
        }
    }

    /** Answers what is wrong. */
    private static List<String> tour(Window window, String name, String start) {
        boolean staff = start.startsWith("/staff");
        Deque<String> waiting = new ArrayDeque<>(List.of(start, staff ? "/staff/search?q=de" : "/search?q=de"));
        WRONG.stream().filter(path -> path.startsWith("/staff") == staff).forEach(waiting::add);
        Set<String> seen = new HashSet<>();
        List<String> faults = new ArrayList<>();
        window.page().onDialog(dialog -> dialog.accept());
        while (!waiting.isEmpty()) {
            String address = waiting.remove();
            String shape = shape(address);
            if (!seen.add(shape)) {
                continue;
            }
            int status = window.go(address);
            window.await("body:not([data-checking]) main:not([aria-busy])");
            if (status >= (WRONG.contains(address) ? 500 : 400)) {
                faults.add(address + " answers " + status);
            }
            window.strings(
                            "[...document.querySelectorAll('.card, .top')].filter(box => box.scrollWidth > box.clientWidth || (box.matches('.top') && box.offsetHeight > 60)).map(box => box.className)")
                    .forEach(box -> faults.add(address + " overfills its " + box));
            window.barriers().forEach(barrier -> faults.add(address + " " + barrier));
            window.page()
                    .screenshot(new Page.ScreenshotOptions()
                            .setFullPage(!staff)
                            .setPath(Path.of("target", "screenshots", "tour-" + name + shape + ".png")));
            window
                    .strings(
                            "[...document.links].filter(a => a.origin === location.origin).map(a => a.pathname + a.search)")
                    .stream()
                    .filter(link -> link.startsWith("/staff") == staff && !link.matches(".*[?&]lang=.*"))
                    .filter(link -> !NO_PAGE.matcher(link.split("\\?", 2)[0]).matches())
                    .forEach(waiting::add);
        }
        return faults;
    }

    private static String shape(String address) {
        String path = address.split("\\?", 2)[0];
        return WRONG.contains(address)
                ? "-wrong" + WRONG.indexOf(address)
                : path.replaceAll("[0-9]+", "N").replace('/', '-');
    }
}
