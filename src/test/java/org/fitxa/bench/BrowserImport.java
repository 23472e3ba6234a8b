package org.fitxa.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.fitxa.exchange.transfer.Upload;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;

/** An import of new invented titles, made as a supervisor makes it in the browser. */
final class BrowserImport {
    private final Server server = Network.server();
    private final Session supervisor = Session.of(server, "supervisor", "demo");
    private final String id;

    /** Uploads the file, and waits for its preview. */
    BrowserImport(int titles) throws IOException {
        Path file = Jar.folder().resolve("new.mrc");
        int first = new Random().nextInt(100_000);
        Network.write(IntStream.range(first, first + titles).mapToObj(Network::newTitle), file);
        id = supervisor
                .post("/staff/import", "name", "new.mrc", "size", "" + Files.size(file))
                .jsonPath()
                .getString("id");
        try (InputStream in = Files.newInputStream(file)) {
            for (int part = 0; in.available() > 0; part++) {
                supervisor
                        .request()
                        .header("X-CSRF-Token", supervisor.token())
                        .contentType("application/octet-stream")
                        .body(in.readNBytes(Upload.PART))
                        .put("/staff/import/{id}/{part}", id, part)
                        .then()
                        .statusCode(204);
            }
        }
        supervisor.post("/staff/import/" + id + "/preview").then().statusCode(303);
        Network.awaitJobs();
    }

    void start() {
        supervisor.post("/staff/import/" + id + "/run").then().statusCode(303);
    }

    /** Stops it, and answers how it stood. */
    String stop() {
        String state = server.sql(
                        "select state || ', ' || done || ' of ' || total from job where id = (select job from transfer where id = "
                                + id + ")")
                .get(0);
        supervisor.post("/staff/transfers/" + id + "/stop");
        return state;
    }
}
