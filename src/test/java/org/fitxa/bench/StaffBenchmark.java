package org.fitxa.bench;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Prints figures and judges none. deploy/bench runs it. */
class StaffBenchmark {
    @Test
    void measure() {
        Client admin = Client.of(Network.server(), "admin");
        for (String path : List.of(
                "/staff",
                "/staff?q=historia",
                "/staff?q=mar+de+la",
                "/staff/authorities?q=ma",
                "/staff/holdings",
                "/staff/holdings?q=A1000",
                "/staff/copies",
                "/staff/search?q=245a:historia&state=validated",
                "/staff/search?q=245:de",
                "/staff/search?q=245a:ma*",
                "/staff/capture/sources?q=historia+del+mar",
                "/staff/capture/sources?q=la+casa&author=garcia",
                "/staff/editor/links/targets?q=mar+de+la",
                "/staff/editor/links/targets?q=revista+historia",
                "/staff/auto",
                "/staff/auto?q=ma",
                "/staff/auto/lists/unlinked",
                "/staff/auto/lists/no-twin",
                "/staff/auto/lists/provisional",
                "/staff/auto/lists/unused",
                "/staff/auto/lists/duplicates",
                "/staff/auto/" + (Network.CATALOGUE.persons() + 1),
                "/staff/links",
                "/staff/jobs",
                "/staff/history/bibs",
                "/staff/review",
                "/staff/review?state=validated",
                "/staff/review?state=validated&library=A1000&findings=errors",
                "/staff/review/quality",
                "/staff/admin",
                "/staff/admin/libraries",
                "/staff/admin/log")) {
            Timings.measure(path, 5, i -> admin.get(path));
        }
        Timings.measure("/staff?q= a new title", 200, i -> admin.get("/staff?q=" + title(2_000_000 + i)));
        Timings.measure(
                "capture: is a new title held",
                200,
                i -> admin.get("/staff/capture/sources?q=" + title(3_000_000 + i)));
    }

    private static String title(int number) {
        return Client.encoded(Network.newTitle(number).first("245", 'a').orElseThrow());
    }
}
