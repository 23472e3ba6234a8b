package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.util.concurrent.CompletableFuture;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Spare;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The index while a change of heading is held half way through its titles. */
@Tag("own-server")
class DeferredIndexIT {
    private final Server server = Spare.get().server();
    private final Session supervisor = Session.of(server, "supervisor", "demo");

    private int waiting() {
        JsonPath index = server.patron().get("/api/v1/index").jsonPath();
        return index.getInt("total") - index.getInt("done");
    }

    /** Leaves the job after its first step, which the index has put off. Answers the new name. */
    private String halfRenamed(Renaming renaming, Pace pace) {
        server.awaitEveryTitleIndexed();
        String name = renaming.rename();
        pace.awaitSetAside(1);
        Patience.until("the first step's titles to be put off", () -> waiting() == 200);
        return name;
    }

    @Test
    void aSaveIsFoundMeanwhileAndAnExportWaitsForEveryRenamedTitle() {
        Renaming renaming = new Renaming(server, "baqspa");
        CompletableFuture<String> form;
        try (Pace pace = new Pace(server)) {
            String name = halfRenamed(renaming, pace);

            form = CompletableFuture.supplyAsync(
                    () -> supervisor.get("/staff/export?lang=en&q=" + name).asString());
            server.awaitIndex();
            assertThat(server.found(name)).isEmpty();
            assertThat(waiting()).isEqualTo(200);
        }

        assertThat(form.join()).contains("Titles: 450.");
        renaming.assertEndsWithEachTitleChangedOnce();
    }

    @Test
    void whatWasPutOffIsFoundAfterTheServerDies() {
        Renaming renaming = new Renaming(server, "baqspa");
        String name;
        try (Pace pace = new Pace(server)) {
            name = halfRenamed(renaming, pace);
            server.kill();
            pace.release();
            server.start();
        }

        renaming.assertEndsWithEachTitleChangedOnce();
        Patience.until(
                "every title by its new heading",
                () -> server.patron().get("/api/v1/search?q=" + name).<Integer>path("total") == 450);
    }
}
