package org.fitxa.bench;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.fitxa.catalogue.Folding;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

/** Prints figures and judges none. deploy/bench runs it. */
class SearchBenchmark {
    private final Server server = Network.server();
    private final Client patron = new Client(server.url(""));
    private final Invented catalogue = Network.CATALOGUE;

    /** Words as often as titles have them, so the commonest is a twentieth of the queries; names; and whole titles. */
    static String query(Random random) {
        Vocabulary words = random.nextInt(10) < 3 ? Vocabulary.BASQUE : Vocabulary.SPANISH;
        MarcRecord title = Network.CATALOGUE.title(1 + random.nextInt(Network.CATALOGUE.titles()));
        return switch (random.nextInt(6)) {
            case 0, 1, 2 -> words.anyWord(random);
            case 3 -> words.anyWord(random) + " " + words.anyWord(random);
            case 4 -> title.first("100", 'a').orElseThrow().replaceFirst(" .*,", "");
            default -> title.first("245", 'a').orElseThrow();
        };
    }

    private String search(String query) {
        return patron.get("/search?q=" + Client.encoded(query));
    }

    @Test
    void measure() {
        Random random = new Random(1);
        Timings.measure("results page, mixed queries", 1000, i -> search(query(random)));
        for (String word : List.of("cm", "de", "historia", "guía", "montaña", Vocabulary.SPANISH.word(3_000))) {
            int total =
                    server.patron().queryParam("q", word).get("/api/v1/search").path("total");
            Timings.measure("results page, %s (%,d hits)".formatted(word, total), 20, i -> search(word));
        }
        for (String order : List.of("title", "newest")) {
            Timings.measure(
                    "results page, historia by " + order, 20, i -> patron.get("/search?q=historia&sort=" + order));
        }
        Timings.measure("record page", 1500, i -> patron.get("/records/" + (1 + random.nextInt(catalogue.titles()))));
        Timings.measure(
                "suggestions",
                300,
                i -> patron.get("/api/v1/suggestions?q=" + Client.encoded(Folding.cut(query(random), 2 + i % 6))));
        Timings.measure(
                "browse page",
                100,
                i -> patron.get(
                        "/browse/" + (i % 2 == 0 ? "author" : "title") + "?from=" + Client.encoded(query(random))));
        Timings.measure(
                "authority page",
                100,
                i -> patron.get("/authorities/" + (1 + random.nextInt(catalogue.authorities()))));
        fromSaveToFound(random);
    }

    private void fromSaveToFound(Random random) {
        Client cataloguer = Client.of(server, "cataloguer");
        Timings saving = new Timings("save of a title");
        Timings finding = new Timings("from the save's reply until it is found");
        for (int i = 0; i < 100; i++) {
            String word = "w" + System.nanoTime();
            cataloguer.change(
                    "/api/v1/bibs/" + (1 + random.nextInt(catalogue.titles())),
                    text -> text.strip() + "\n=500  \\\\$a" + word + "\n",
                    saving);
            finding.time(() -> {
                while (patron.get("/api/v1/search?q=" + word).startsWith("{\"total\":0")) {
                    LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
                }
            });
        }
        saving.print();
        finding.print();
    }
}
