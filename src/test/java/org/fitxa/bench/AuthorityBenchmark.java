package org.fitxa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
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
    void measure() {
        Random random = new Random(2);
        Timings.measure("type-ahead", 1500, i -> typeAhead(supervisor, random));

        // The first warms the server up.
        server.sql(
                        "select authority || ' ' || count(*) from heading_use group by authority order by count(*) < 10000, abs(count(*) - 10000) limit 2")
                .forEach(used -> rename(used.split(" ")[0], used.split(" ")[1]));
    }

    private void rename(String authority, String titles) {
        long start = System.nanoTime();
        supervisor.change(
                "/api/v1/authorities/" + authority,
                text -> text.replaceFirst("(=1..  ..\\$a[^$\\n]*)", "$1a"),
                new Timings(""));
        // Each look takes a new connection, and the cores are the server's.
        while (!server.sql("select 1 from job where state = 'running'").isEmpty()) {
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
        System.out.printf(
                Locale.ROOT, "rename that reaches %s titles: %.1f s%n", titles, (System.nanoTime() - start) / 1e9);
        assertThat(server.sql("select done from job order by id desc limit 1")).containsExactly(titles);
    }
}
