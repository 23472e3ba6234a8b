package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;

/** A cataloguer who saves one new title after another, whatever becomes of the server. */
final class Saves implements AutoCloseable {
    private final Server server;
    private final String word = AuthorityFile.fresh();
    private final List<String> acknowledged = new CopyOnWriteArrayList<>();
    private final Set<Integer> statuses = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Void> saving;
    private volatile boolean stopped;

    Saves(Server server) {
        this.server = server;
        saving = CompletableFuture.runAsync(this::save, work -> new Thread(work, "saves").start());
    }

    private void save() {
        for (int i = 0; !stopped; i++) {
            String title = word + " " + i;
            int status = 0;
            try {
                Response reply = server.sending("cataloguer", mrk(Records.BOOK, "245 00$a" + title))
                        .post("/api/v1/bibs");
                status = reply.statusCode();
                statuses.add(status);
                if (status == 201) {
                    acknowledged.add(reply.path("id") + " " + title);
                }
            } catch (Exception e) {
                // The client throws the IOException of a dead server undeclared.
                assertThat(e).isInstanceOf(IOException.class);
            }
            if (status != 201) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }

    void awaitMore() {
        int wanted = acknowledged.size() + 5;
        Patience.until("some saves", () -> acknowledged.size() >= wanted || saving.isDone());
    }

    /** One whose reply was lost may be there too, but only once. */
    void assertKeptOnce() {
        close();
        List<String> stored = server.sql("select id || ' ' || title from record where title like '" + word + " %'");
        assertThat(stored).containsAll(acknowledged);
        assertThat(stored).map(line -> line.replaceFirst("\\d+ ", "")).doesNotHaveDuplicates();
        assertThat(statuses).contains(201).isSubsetOf(201, 503);
    }

    @Override
    public void close() {
        stopped = true;
        saving.join();
    }
}
