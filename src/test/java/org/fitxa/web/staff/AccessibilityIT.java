package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.fitxa.testing.Desk;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityIT {
    /** A window of half the size is what 200% zoom leaves of 1366 by 768. */
    @ParameterizedTest
    @CsvSource({"eu, 1366, 768", "es, 683, 384", "en, 683, 384"})
    void noStaffPageHasABarrier(String language, int width, int height) {
        try (Desk desk = new Desk("cataloguer", language)) {
            desk.page().setViewportSize(width, height);
            Consumer<String> examine = name -> {
                assertThat(desk.barriers()).as(name).isEmpty();
                assertThat(desk.at("body").innerText()).as(name).doesNotContainPattern("\\b(editor|staff|web)\\.[a-z]");
                desk.photograph(name + "-" + language + "-" + width);
            };

            desk.go("/staff?q=b");
            examine.accept("list");
            desk.type("{F2}");
            examine.accept("modules");
            desk.go("/staff/bibs/3");
            desk.settle();
            desk.goTo("300");
            desk.type(".");
            assertThat(desk.findings()).isNotEmpty();
            examine.accept("editor");
            desk.type("{ArrowDown}{F5}");
            desk.await("dialog[open] tbody tr");
            examine.accept("table");
            desk.type("{Escape}{F1}");
            examine.accept("keys");
            desk.type("{Escape}{F7}{Shift+F7}");
            examine.accept("text");
            desk.go("/login");
            examine.accept("login");
        }
    }
}
