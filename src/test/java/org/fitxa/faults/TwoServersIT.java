package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import java.util.List;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.catalogue.Titn;
import org.fitxa.profile.Profile;
import org.fitxa.testing.Pair;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.text.Language;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Two servers on one database. {@link Pair} starts them at once, when it is empty. */
@Tag("own-server")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoServersIT {
    private final Pair pair = Pair.get();
    private final Server one = pair.one();
    private final Server other = pair.other();

    @Test
    void startingTogetherMadeOneSchemaAndOneListOfGenres() {
        assertThat(one.sql("select version from flyway_schema_history"))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(one.sql(
                        "select title || (marc::text like '%\"glg\"%') from record where kind = 'authorities' and id > "
                                + Titn.INSTALLED))
                .doesNotHaveDuplicates();
        assertThat(pair.both()).allSatisfy(server -> assertThat(server.log()).doesNotContain("ERROR"));
    }

    @Test
    void aServerThatNamesNoProfileTakesTheCataloguesOwn() {
        try (Server third = new Server(pair.database())) {
            assertThat(third.patron().get("/oai?verb=Identify").asString())
                    .contains(Profile.load("galicia").label().in(Language.EN));
        }
    }

    @Test
    void aLoginAndItsTokenHoldOnBothAndEndOnBoth() {
        Session here = new Session(one);
        String issued = one.patron().get("/login").cookie("fitxa-csrf");
        here.takeToken(issued);
        Session there = here.on(other);

        there.logIn("cataloguer", "demo").then().statusCode(303);
        assertThat(here.isLoggedIn()).isTrue();
        int draft = here.draft("bibs", mrk(Records.BOOK, "245 00$aBorrador"));
        there.get("/staff/bibs/" + draft).then().statusCode(200);
        there.request().formParam("csrf", "another").post("/logout").then().statusCode(403);
        String cookies = there.cookies();
        other.patron().header("Cookie", cookies).get("/staff").then().statusCode(200);
        here.post("/logout").then().statusCode(303);
        other.patron().header("Cookie", cookies).get("/staff").then().statusCode(303);
    }

    @Test
    void aSaveOnOneIsFoundOnTheOtherAndMakesItsCopyStale() {
        String word = AuthorityFile.fresh();
        int id = one.create(mrk(Records.BOOK, "245 00$a" + word));
        Patience.until("the other's index", () -> other.found(word).equals(List.of(id)));

        assertThat(pair.both().parallelStream()
                        .map(server -> server.sending("cataloguer", mrk(Records.BOOK, "245 00$a" + server.url("")))
                                .header("If-Match", "\"1\"")
                                .put("/api/v1/bibs/" + id)
                                .statusCode()))
                .containsExactlyInAnyOrder(200, 412);
    }

    @Test
    void anUploadAndAnExportMadeOnOneServeOnTheOther() {
        Import file = new Import(one, Import.RECORDS);
        file.runOn(other).then().statusCode(303);
        file.assertEndsWithEachRecordOnce(other);
        pair.both().forEach(Server::awaitEveryTitleIndexed);

        Session supervisor = Session.of(one, "supervisor", "demo");
        String export = supervisor
                .post("/staff/export?q=" + file.word(), "format", "mrk")
                .header("Location");
        Import.await(supervisor.on(other), export, ">Done</span>");
        assertThat(supervisor
                        .on(other)
                        .get(export + "/file")
                        .asString()
                        .lines()
                        .filter(line -> line.startsWith("=245")))
                .hasSize(Import.RECORDS)
                .doesNotHaveDuplicates();
    }

    /** Last, so that the dead one need not be started again. */
    @Test
    @Order(Integer.MAX_VALUE)
    void oneFinishesTheJobThatTheOtherDiedIn() {
        Renaming renaming = new Renaming(other, "glgspa");
        Import file = new Import(one, Import.RECORDS);
        try (Pace pace = new Pace(other)) {
            file.run();
            renaming.rename();
            pace.awaitSetAside(2);
            pace.letOn("import");
            pace.letOn("propagation");
            // A server takes one step at a time, so each has one of the jobs.
            pace.awaitMidStep(2);
            renaming.assertHalfDone();
            assertThat(file.stored()).isEqualTo(500);

            one.kill();
            pace.release();

            file.assertEndsWithEachRecordOnce(other);
            renaming.assertEndsWithEachTitleChangedOnce();
        }
        other.awaitEveryTitleIndexed();
    }
}
