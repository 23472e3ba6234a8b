package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Spare;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Jobs that are held half way, stopped, or lose one connection. */
@Tag("own-server")
class HaltedJobsIT {
    private final Server server = Spare.get().server();
    private final Session supervisor = Session.of(server, "supervisor", "demo");

    @Test
    void anImportThatIsStoppedKeepsWhatItDidUntilItIsUndone() {
        Import file = new Import(server, 600);
        try (Pace pace = new Pace(server);
                Window window = new Window(server, "en")) {
            file.run().runOn(server).then().statusCode(409);
            pace.awaitSetAside(1);
            window.arriveAs("supervisor");
            window.go("/staff/jobs");
            assertThat(window.at("tbody tr").first().innerText()).contains("Import", " %", "Running");
            assertThat(window.barriers()).isEmpty();
            window.photograph("jobs");

            supervisor.post(file.page() + "/stop").then().statusCode(303);
        }

        assertThat(Import.await(supervisor, file.page(), ">Stopped</span>")).contains("<b>500</b> Added");
        assertThat(file.stored()).isEqualTo(500);
        supervisor.post(file.page() + "/undo").then().statusCode(303);
        Import.await(supervisor, file.page(), ">Undone</span>");
        assertThat(file.stored()).isZero();
    }

    /** The file is read on another connection than the step's own, which lives to commit whatever it concluded. */
    @Test
    void aConnectionLostWhileTheFileIsReadIsNotTakenForTheEndOfTheFile() {
        Import file = new Import(server, 10);
        try (Hold hold = new Hold(server, "begin; lock table transfer_part")) {
            file.run();
            hold.awaitWaiting(1);
            hold.run("select pg_terminate_backend(" + hold.waiting().get(0) + ", 60000)");
        }

        file.assertEndsWithEachRecordOnce(server);
    }
}
