package org.fitxa.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.junit.jupiter.api.Test;

class LibrariesIT {
    private final Server server = Server.demo();
    private final Session admin = Session.of(server, "admin", "demo");

    private Response load(String csv, boolean preview) {
        return server.as("admin")
                .contentType("text/csv")
                .queryParam("preview", preview)
                .body(csv.getBytes(UTF_8))
                .post("/api/v1/libraries");
    }

    private List<String> branches(String code) {
        return server.sql("select name from branch where library = '" + code + "' order by name");
    }

    @Test
    void aLoadAddsAndRenamesAndRemovesNothing() {
        String first = "code;name;branch\nLA1;Lehena;Helduak\nLA2;Bigarrena;";
        assertThat(load(first, true).jsonPath().getList("outcome")).containsExactly("new", "new");
        assertThat(branches("LA1")).isEmpty();
        load(first, false).then().statusCode(200);
        assertThat(load("code;name;branch\nla1;Berria;Haurrak\nLA2;Bigarrena", false)
                        .jsonPath()
                        .getList("outcome"))
                .containsExactly("changed", "same");
        assertThat(branches("LA1")).containsExactly("Haurrak", "Helduak");
        assertThat(admin.get("/staff/admin/libraries/csv").asString()).contains("LA1,Berria,\"Haurrak; Helduak\"");

        load("code;name\nLA3;Ona\nLA 4;Txarra", false).then().statusCode(400);
        assertThat(server.sql("select code from library where code = 'LA3'")).isEmpty();
    }

    @Test
    void aLibraryIsEditedAndDeletedOnlyWhileUnused() {
        admin.post("/staff/admin/libraries/new", "code", "LB/1", "name", "Herria", "branches", "A\r\n\r\nB\r\nA")
                .then()
                .statusCode(303);
        admin.post("/staff/admin/libraries/new", "code", "lb/1", "name", "Bestea")
                .then()
                .statusCode(422);
        admin.post("/staff/admin/libraries/edit?code=LB/1", "name", "Herria", "branches", "B\nC")
                .then()
                .statusCode(303);
        assertThat(branches("LB/1")).containsExactly("B", "C");

        assertThat(admin.post("/staff/admin/libraries/delete?code=G0251").asString())
                .contains("cannot be deleted");
        admin.post("/staff/admin/libraries/delete?code=LB/1").then().statusCode(303);
        assertThat(server.sql("select kind from security_event where subject = 'LB/1' order by id"))
                .containsExactly("LIBRARY_ADDED", "LIBRARY_CHANGED", "LIBRARY_DELETED");
    }
}
