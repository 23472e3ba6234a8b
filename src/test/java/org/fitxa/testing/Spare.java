package org.fitxa.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * A second demo, shared by the tests that kill a server, fill its disks or load it with records. Each leaves it running.
 *
 * @param index holds the files that forms upload too
 */
public record Spare(Server server, SmallDisk database, SmallDisk index) {
    private static Spare shared;

    public static synchronized Spare get() {
        if (shared == null) {
            try {
                Path data = Jar.folder();
                SmallDisk database = new SmallDisk(data.resolve("postgres"), 512);
                SmallDisk index = new SmallDisk(data.resolve("index"), 96);
                Jar.shareBinaries(data);
                Map<String, String> uploads = Map.of(
                        "QUARKUS_HTTP_BODY_UPLOADS_DIRECTORY", index.folder().toString());
                shared = new Spare(new Server(data, uploads, "--demo"), database, index);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        shared.server.startIfDead();
        return shared;
    }
}
