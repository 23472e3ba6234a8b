package org.fitxa.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.authority.AuthorityFile.authority;
import static org.fitxa.authority.AuthorityFile.title;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.DatabaseAddress;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Pair;
import org.fitxa.testing.Server;
import org.fitxa.testing.Shared;
import org.fitxa.testing.Spare;
import org.fitxa.testing.Window;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A catalogue that arrives in files: its authorities pair themselves, and the rest are built. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("own-server")
class MigrationIT {
    private static final Path LC =
            Path.of("..", "shared", "marc-samples", "authorities-lc-100.mrc").toAbsolutePath();

    private Server server;
    private AuthorityFile auto;

    private static String numbered(String source, int number, String mrk) {
        return mrk.replaceFirst("\n", "\n=001  " + number + "\n=003  " + source + "\n") + "\n";
    }

    private void load(Server into, List<String> records, Path... more) throws IOException {
        Path file = Files.writeString(Jar.folder().resolve("records.mrk"), String.join("\n", records));
        DatabaseAddress address = into.database();
        List<Object> arguments = new ArrayList<>(List.of("import", file));
        Stream.of(more).filter(Files::exists).forEach(arguments::add);
        Jar.Result result = Jar.run(
                Map.of(
                        "FITXA_DB_URL",
                        address.url(),
                        "FITXA_DB_USER",
                        address.user(),
                        "FITXA_DB_PASSWORD",
                        address.password()),
                "",
                arguments.toArray());
        assertThat(result.status()).as(result.err()).isZero();
    }

    @BeforeAll
    void migrate() throws IOException {
        server = Spare.get().server();
        auto = new AuthorityFile(server);
        List<String> records = new ArrayList<>();
        records.add(numbered(
                "ES-VgaRLPE", 900_001, title("baq", "100 1\\$aAitzol$0(ES-VgaRLPE)00007003", "655 \\1$aCine bélico")));
        records.add(numbered(
                "ES-VgaRLPE",
                900_002,
                title(
                        "baq",
                        "110 2\\$aZq Kontseilua.",
                        "650 \\4$aZq Ontziak$zZq Herria",
                        "650 \\1$aZq Barcos$zZq Pueblo",
                        "651 \\7$aZq Eibar",
                        "700 1\\$aZq Bat",
                        "700 1\\$aZq Bi",
                        "901 2\\$aZq Consejo",
                        "910 1\\$aZq Dos")));
        records.addAll(List.of(
                numbered(
                        "ES-VgaRLPE",
                        7001,
                        authority("baq", "150 \\\\$aZq Kirolak", "750 \\4$aZq Deportes$0(ES-VgaRLPE)00007002")),
                numbered("ES-VgaRLPE", 7002, authority("spa", "150 \\\\$aZq Deportes", "750 \\4$aZq Kirolak")),
                numbered("ES-VgaRLPE", 7003, authority("baqspa", "100 1\\$aAitzol")),
                numbered("ES-VgaRLPE", 7004, authority("spa", "155 \\\\$aCine bélico", "755 \\4$aGerra-zinema")),
                numbered("ES-VgaRLPE", 7005, authority("baq", "155 \\\\$aGerra-zinema", "755 \\4$aCine bélico")),
                numbered("XX", 1, authority("baq", "151 \\\\$aZq Bilbo", "751 \\4$aZq Bilbao (an old form)$0(XX)2")),
                numbered("XX", 2, authority("spa", "151 \\\\$aZq Bilbao", "751 \\4$aZq Bilbo (an old form)$00001"))));
        load(server, records, LC);
    }

    private List<String> texts(int title) {
        return auto.headings(title).stream()
                .map(field -> field.replaceAll("\\$0#\\d+", " linked"))
                .toList();
    }

    @Test
    void authoritiesThatComeAfterTheirTitlesPairAndLinkThem() {
        assertThat(auto.headings(900_001))
                .containsExactly("100 1#$aAitzol$0#7003", "655 #1$aCine bélico$0#7004", "655 #4$aGerra-zinema$0#7005");
        assertThat(auto.delete(7003).statusCode()).isEqualTo(409);
        assertThat(texts(auto.addTitle("baq", "651 \\4$aZq Bilbo")))
                .containsExactly("651 #4$aZq Bilbo linked", "651 #1$aZq Bilbao linked");
        assertThat(auto.add("baq", "150 \\\\$aZq Berria")).isLessThan(Titn.INSTALLED);
    }

    @Test
    void provisionalAuthoritiesAreBuiltFromWhatTitlesSay() {
        try (Window window = new Window(server, "en")) {
            window.arriveAs("supervisor");
            window.go("/staff/auto/lists/unlinked?from=zq");
            assertThat(window.at("#results").innerText()).contains("Zq Ontziak -- Zq Herria", "Zq Consejo");
            assertThat(window.barriers()).isEmpty();
            window.photograph("auto-unlinked");
            window.at(".offer button").press("Enter");
            window.await("tbody tr:has-text('Build provisional') .state.done");
            auto.awaitJobs();

            window.go("/staff/auto?q=zq");
            assertThat(window.at("tr:has(a:text-is('Zq Kontseilua'))").innerText())
                    .contains("Provisional", "= Zq Consejo");
            assertThat(window.at("tr:has(a:text-is('Zq Barcos -- Zq Pueblo'))").innerText())
                    .contains("= Zq Ontziak -- Zq Herria");
            assertThat(window.at("tr:has(a:text-is('Zq Eibar'))").innerText()).contains("The same in both");
            window.go("/staff/auto/lists/no-twin?type=100&from=zq");
            assertThat(window.at("#results .heading > a").allInnerTexts()).containsExactly("Zq Bat", "Zq Bi");
        }
        assertThat(texts(900_002))
                .filteredOn(field -> !field.endsWith("linked"))
                .containsExactly("910 1#$aZq Dos");
    }

    @Test
    void theLibraryOfCongressSampleBrowses() {
        Shared.path("marc-samples/authorities-lc-100.mrc");
        List<String> imported = server.sql(
                "select a.text from authority a join record r on r.kind = 'authorities' and r.id = a.id where r.source_number like '(DLC)%'");
        assertThat(imported).hasSize(100);
        List<String> browsed = new ArrayList<>();
        try (Window window = new Window(server, "en")) {
            window.arriveAs("cataloguer");
            window.go("/staff/auto");
            window.photograph("auto-browse-lc");
            for (Locator next = window.at("a[rel=next]"); ; window.go(next.getAttribute("href"))) {
                browsed.addAll(window.at("#results .heading > a").allTextContents());
                if (next.count() == 0) {
                    break;
                }
            }
        }
        assertThat(browsed).containsAll(imported);
    }

    @Test
    void galiciaPairsItsSubjectsByItsOwnIndicators() {
        AuthorityFile file = new AuthorityFile(Pair.get().one());
        int galician = file.add("glg", "150 \\\\$aZq Concellos");
        int spanish = file.add("spa", "150 \\\\$aZq Ayuntamientos", "750 \\4$aZq Concellos");
        int same = file.add("glgspa", "151 \\\\$aZq Vigo");

        assertThat(file.headings(file.addTitle("glg", "650 \\7$aZq Concellos", "651 \\7$aZq Vigo")))
                .containsExactly(
                        "650 #7$aZq Concellos$0#" + galician, "650 #4$aZq Ayuntamientos$0#" + spanish,
                        "651 #7$aZq Vigo$0#" + same, "651 #4$aZq Vigo$0#" + same);
    }
}
