package org.fitxa.web.desk;

import java.util.List;
import org.fitxa.testing.Desk;
import org.junit.jupiter.api.Test;

class LookIT {
    @Test
    void look() {
        try (Desk d = new Desk("supervisor", "eu")) {
            d.go("/staff/review");
            d.photograph("l-queue");
            d.type("{Enter}");
            d.await(".lines");
            d.photograph("l-1");
            d.type("{F6}");
            d.await("h1:has-text('Lainoen')");
            d.photograph("l-2");
            d.page().setViewportSize(390, 800);
            for (String p : List.of(
                    "/staff/review",
                    "/staff/review/quality",
                    "/staff/review/bibs/2",
                    "/staff/history/bibs/2",
                    "/staff/merge/1/2")) {
                d.go(p);
                System.out.println(p + d.barriers());
            }
        }
    }
}
