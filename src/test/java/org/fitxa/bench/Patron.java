package org.fitxa.bench;

import java.util.Random;

/** Types a query with suggestions, reads the results, narrows them now and then, and opens two records. */
record Patron(Client client, Random random, Day day) {
    void visit() {
        day.pause(random, 20);
        String query = SearchBenchmark.query(random);
        for (int typed = 2; typed < Math.min(query.length(), 12); typed += 3) {
            String start = Client.encoded(query.substring(0, typed));
            day.time("patron: suggestions", () -> client.get("/api/v1/suggestions?q=" + start));
            day.pause(random, 0.8);
        }
        String search = "/search?q=" + Client.encoded(query);
        day.time("patron: search", () -> client.get(search));
        if (random.nextInt(3) == 0) {
            day.pause(random, 8);
            day.time("patron: search", () -> client.get(search + "&f=language:baq"));
        }
        for (int i = 0; i < 2; i++) {
            day.pause(random, 10);
            day.time(
                    "patron: record page",
                    () -> client.get("/records/" + (1 + random.nextInt(Network.CATALOGUE.titles()))));
        }
    }
}
