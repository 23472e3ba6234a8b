package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fitxa.accounts.Role;
import org.fitxa.testing.Server;
import org.fitxa.testing.Session;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.Test;

class AdministrationIT {
    private final Server server = Server.demo();

    private static void look(Window window, String name) {
        window.page().waitForLoadState();
        window.photograph("admin-" + name);
        assertThat(window.barriers()).as(name).isEmpty();
    }

    private static void upload(Window window, String csv) {
        window.at("input[type=file]")
                .setInputFiles(
                        new FilePayload("liburutegiak.csv", "text/csv", csv.getBytes(Charset.forName("windows-1252"))));
        window.at("button.primary").press("Enter");
    }

    @Test
    void loadsLibrariesFromASpreadsheet() {
        try (Window window = new Window(server, "es")) {
            window.arriveAs("admin");
            window.go("/staff/admin/libraries/load");
            upload(window, "Código;Nombre\nZ 1;Oñati\nZ2;\n");
            window.await(".fault:focus");
            assertThat(window.at(".fault").innerText()).contains("Línea 2", "Línea 3");
            look(window, "load");
            upload(
                    window,
                    IntStream.range(100, 160)
                            .mapToObj(n -> "ZZ" + n + ";Oñatiko <b>Liburutegia " + n + ";Helduak|Haurrak\r\n")
                            .collect(Collectors.joining("", "Código;Nombre;Sucursales\r\n", "")));
            window.await(".confirm button:focus");
            assertThat(window.at("#summary").innerText()).contains("Nuevas: 60");
            look(window, "preview");
            window.type("{Enter}");
            window.await(".done");
            look(window, "libraries");
            window.at("a[rel=next]").press("Enter");
            window.await("a[rel=prev]");
            window.await("input[name=q]:focus");
            window.page().waitForLoadState();
            window.type("onatiko zz159");
            window.await("#results h2:text-is('Resultados: 1')");
            window.type("{ArrowDown}{Enter}");
            window.await("textarea");
            assertThat(window.at("input[name=name]").inputValue()).isEqualTo("Oñatiko <b>Liburutegia 159");
            look(window, "library");
        } finally {
            server.sql("delete from library where code like 'ZZ1__'");
        }
    }

    @Test
    void addsAndDisablesAUserByKeyboard() {
        try (Window window = new Window(server, "eu")) {
            window.arriveAs("admin");
            window.go("/staff/admin");
            window.type("{F2}");
            window.await("input[name=login]:focus");
            window.type(
                    "nerea{Tab}Nerea <i>Ibáñez{Tab}B0116{Tab}{ArrowDown}{Tab} {Tab}hiru hitz luze{Tab}hiru hitz luze");
            look(window, "new-user");
            window.type("{Enter}");
            window.await(".done");
            assertThat(server.sql("select concat_ws(' ', role, library, trusted) from account where login = 'nerea'"))
                    .containsExactly("SUPERVISOR B0116 t");
            Session nerea = Session.of(server, "nerea", "hiru hitz luze");
            look(window, "user");
            window.page().onceDialog(dialog -> dialog.accept());
            window.at("#disable").press("Enter");
            window.await("#enable");
            assertThat(nerea.isLoggedIn()).isFalse();
            nerea.logIn("nerea", "okerra");
            window.go("/staff/admin/log?q=Nerea");
            assertThat(window.at("tbody td:nth-child(2)").allInnerTexts())
                    .containsExactly(
                            "Erabiltzaile edo pasahitz okerra",
                            "Erabiltzailea desgaituta",
                            "Saio-hasiera",
                            "Erabiltzailea gehituta");
            window.go("/staff/admin/log");
            look(window, "log");
            window.go("/staff/admin");
            look(window, "users");
            window.page().setViewportSize(360, 740);
            look(window, "users-phone");
        }
    }

    @Test
    void makesAndRevokesAToken() {
        try (Window window = new Window(server, "en")) {
            window.arriveAs(Session.newUser(Role.CATALOGUER));
            window.go("/staff/account");
            window.at("input[name=name]").focus();
            window.type("Nightly export{Enter}");
            window.await("#secret:focus");
            String header = "Bearer " + window.at("#secret").inputValue();
            server.patron()
                    .header("Authorization", header)
                    .get("/api/v1/bibs/1/versions")
                    .then()
                    .statusCode(200);
            look(window, "account");
            window.page().setViewportSize(360, 740);
            look(window, "account-phone");
            window.page().onceDialog(dialog -> dialog.accept());
            window.at("button.grave").press("Enter");
            window.await("p.done");
            server.patron()
                    .header("Authorization", header)
                    .get("/api/v1/bibs/1/versions")
                    .then()
                    .statusCode(401);
        }
    }
}
