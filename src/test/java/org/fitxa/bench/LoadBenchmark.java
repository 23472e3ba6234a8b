package org.fitxa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

/** A working day, with an import running throughout. Any reply of 400 or more fails it, but no time does. */
class LoadBenchmark {
    private static final int CATALOGUERS = 100;
    private static final int PATRONS = 200;
    private static final Duration LENGTH =
            Duration.ofSeconds(Long.parseLong(System.getenv().getOrDefault("BENCH_SECONDS", "600")));
    private static final Duration WARM_UP = Duration.ofMinutes(1);
    private static final int MOST_IMPORTED_A_SECOND = 550;

    @Test
    void measure() throws IOException, InterruptedException {
        Server server = Network.server();
        server.sql("""
                insert into account (login, name, password_hash, role, library)
                select 'load' || n, 'Load ' || n, password_hash, role, library from account, generate_series(1, %d) n
                where login = 'cataloguer' on conflict do nothing""".formatted(CATALOGUERS));
        List<Client> staff = IntStream.rangeClosed(1, CATALOGUERS)
                .mapToObj(n -> Client.inBrowser(server, "load" + n))
                .toList();
        BrowserImport running = new BrowserImport(
                MOST_IMPORTED_A_SECOND * (int) LENGTH.plus(WARM_UP).toSeconds());

        Day day = new Day(WARM_UP, LENGTH);
        Random seeds = new Random(4);
        List<Thread> people = new ArrayList<>();
        staff.forEach(client ->
                people.add(day.person(new Cataloguer(client, new Random(seeds.nextLong()), day).work())));
        for (int i = 0; i < PATRONS; i++) {
            people.add(day.person(new Patron(new Client(server.url("")), new Random(seeds.nextLong()), day)::visit));
        }
        LockSupport.parkNanos(WARM_UP.dividedBy(2).toNanos());
        running.start();
        for (Thread person : people) {
            person.join();
        }

        String imported = running.stop();
        day.print();
        System.out.println("import at the end: " + imported);
        assertThat(day.faults()).isEmpty();
        assertThat(imported).startsWith("running");
    }
}
