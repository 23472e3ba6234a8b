package org.fitxa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.Random;
import org.fitxa.authority.Heading;
import org.fitxa.catalogue.Folding;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

/** Prints figures and judges none. deploy/bench runs it. */
class AuthorityBenchmark {
    private final Server server = Network.server();
    private final Client supervisor = Client.of(server, "supervisor");

    /** The request that the editor makes as a heading is typed. */
    static void typeAhead(Client client, Random random) {
        Heading heading = Heading.of(Network.CATALOGUE.authority(1 + random.nextInt(Network.CATALOGUE.authorities())));
        String words = heading.words();
        // One in five starts at a later word, such as a forename.
        String typed = Folding.cut(
                random.nextInt(5) == 0 ? words.substring(words.lastIndexOf(' ') + 1) : words, 2 + random.nextInt(14));
        String tag = (heading.type().compareTo("150") < 0 ? "7" : "6")
                + heading.type().substring(1);
        client.send(client.request("/staff/editor/headings/suggest")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("""
                        {"leader": "%s", "fields": [{"tag": "%s", "subfields": [{"code": "a", "value": "%s"}]}]}""".formatted(Records.BOOK, tag, typed))));
    }

    @Test
    void measure() throws IOException {
        Random random = new Random(2);
        Timings.measure("type-ahead", 1500, i -> typeAhead(supervisor, random));

        // One half of each pair, so that no rename meets titles which another has just brought into memory.
        server.sql("""
                select authority || ' ' || count(*) from heading_use join authority a on a.id = authority where twin is null or twin > a.id
                group by authority order by count(*) < 10000, abs(count(*) - 10000) limit 3""").forEach(used -> rename(used.split(" ")[0], used.split(" ")[1]));

        BrowserImport comparison = new BrowserImport(10_000);
        long start = System.nanoTime();
        comparison.start();
        Network.awaitJobs();
        System.out.printf(Locale.ROOT, "import of 10000 titles: %.1f s%n", (System.nanoTime() - start) / 1e9);
    }

    private void rename(String authority, String titles) {
        long start = System.nanoTime();
        supervisor.change(
                "/api/v1/authorities/" + authority,
                text -> text.replaceFirst("(=1..  ..\\$a[^$\\n]*)", "$1a"),
                new Timings(""));
        Network.awaitJobs();
        double rewritten = (System.nanoTime() - start) / 1e9;
        Network.awaitIndex(server);
        System.out.printf(
                Locale.ROOT,
                "rename that reaches %s titles: %.1f s, and %.1f s until all are indexed%n",
                titles,
                rewritten,
                (System.nanoTime() - start) / 1e9);
        assertThat(server.sql("select done from job order by id desc limit 1")).containsExactly(titles);
    }
}
