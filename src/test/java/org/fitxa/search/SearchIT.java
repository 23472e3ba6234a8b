package org.fitxa.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.authority.AuthorityFile;
import org.fitxa.catalogue.Titn;
import org.fitxa.formats.Mrk;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The search, through its API, on the demo's titles. */
class SearchIT {
    private final Server server = Server.demo();
    private final String word = AuthorityFile.fresh();

    private JsonPath ask(RequestSpecification who, String... parameters) {
        for (int i = 0; i < parameters.length; i += 2) {
            who.queryParam(parameters[i], parameters[i + 1]);
        }
        return who.get("/api/v1/search").then().statusCode(200).extract().jsonPath();
    }

    private List<Integer> ids(String... parameters) {
        return ask(server.patron(), parameters).getList("hits.id");
    }

    private List<Integer> staff(String user, String query) {
        return ask(server.as(user), "q", query).getList("hits.id");
    }

    private int book(String... fields) {
        return server.create(mrk(Records.BOOK, fields));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/search/queries.tsv", delimiter = '\t', quoteCharacter = '`', numLinesToSkip = 1)
    void theFirstHitIsTheOneMeant(String query, int first, String why) {
        // Other tests add titles of their own to the demo, and the demo's are those above 100.
        assertThat(ids("q", query, "size", "100").stream()
                        .filter(id -> id <= 164)
                        .findFirst())
                .as(why)
                .hasValue(first);
    }

    @Test
    void aWordFindsTitlesCataloguedInTheOtherLanguage() {
        int unlinked = book("245 00$a" + word, "260 \\\\$aBilbao", "653 \\\\$aDeportes");
        server.awaitIndex();

        assertThat(ids("q", word + " kirolak Bilbo")).containsExactly(unlinked);
        assertThat(ids("q", "kirolak")).containsAll(ids("q", "deportes")).hasSizeGreaterThan(2);
    }

    @Test
    void aVariantAddedLaterFindsTheTitlesOfItsHeading() {
        AuthorityFile auto = new AuthorityFile(server);
        int author = auto.add("baqspa", "100 1\\$a" + word + ", Ane");
        int title = auto.addTitle("baq", "100 1\\$a" + word + ", Ane");
        String changed =
                Mrk.format(server.stored("authorities", author)).strip() + "\n=400  0\\$aEzizen" + word + " Ilunabar\n";
        server.sending("cataloguer", changed)
                .header("If-Match", "1")
                .put("/api/v1/authorities/" + author)
                .then()
                .statusCode(200);
        server.awaitIndex();

        assertThat(ids("author", "ezizen" + word)).containsExactly(title);
    }

    @Test
    void exactSpellingsComeFirstAndTitlesSortByTheAlphabet() {
        int pena = book("245 03$aLa pena", "500 \\\\$a" + word);
        int penya = book("245 00$aPeña", "500 \\\\$a" + word);
        int penumbra = book("245 00$aPenumbra", "500 \\\\$a" + word, "260 \\\\$c1990");
        int peon = book("245 03$aEl peón", "100 1\\$aÁlvarez", "500 \\\\$a" + word, "260 \\\\$c2001");
        server.awaitIndex();

        assertThat(ids("q", word + " pena")).containsExactly(pena, penya);
        assertThat(ids("q", word + " peña")).containsExactly(penya, pena);
        assertThat(ids("q", word, "sort", "title")).containsExactly(pena, penumbra, penya, peon);
        assertThat(ids("q", word, "sort", "author")).containsExactly(peon, pena, penumbra, penya);
        assertThat(ids("q", word, "sort", "newest")).startsWith(peon, penumbra);
        assertThat(ids("q", word, "sort", "oldest")).startsWith(penumbra, peon);
        assertThat(ids("q", word, "from", "1985", "to", "1995")).containsExactly(penumbra);
        assertThat(ids("q", word, "sort", "title", "size", "3", "page", "2")).containsExactly(peon);
        assertThat(ids("q", word + " pen*")).hasSize(3);
    }

    @Test
    void everyFacetsCountIsTheTotalOfItsFilter() {
        Map<String, List<Map<String, Object>>> facets =
                ask(server.patron(), "q", "itsasoa O mar O kirolak").getMap("facets");

        assertThat(facets)
                .containsOnlyKeys("material", "language", "year", "library", "author", "subject", "genre", "audience");
        facets.forEach((facet, values) -> assertThat(values)
                .as(facet)
                .isNotEmpty()
                .allSatisfy(value -> assertThat(
                                ask(server.patron(), "q", "itsasoa O mar O kirolak", "f", (String) value.get("filter"))
                                        .getInt("total"))
                        .isEqualTo(value.get("count"))));
    }

    @Test
    void aPairIsOneFacetValueInTheReadersLanguage() {
        List<String> basque =
                ask(server.patron(), "subject", "kirolak", "lang", "eu").getList("facets.subject.label");
        List<String> spanish =
                ask(server.patron(), "subject", "kirolak", "lang", "es").getList("facets.subject.label");

        assertThat(basque).contains("Kirolak").doesNotContain("Deportes");
        assertThat(spanish.get(basque.indexOf("Kirolak"))).isEqualTo("Deportes");
    }

    @Test
    void aLibraryIsAFacetWhileItHoldsTheTitle() {
        int title = book("245 00$a" + word, "999 \\\\$5B0116$aFondos: 1990-");
        int copy = server.sending("cataloguer", mrk(Records.HOLDINGS, "004 " + title, "852 \\\\$aG0251$p" + word + "1"))
                .post("/api/v1/holdings")
                .path("id");
        server.awaitIndex();
        assertThat(ask(server.patron(), "q", word).<String>getList("facets.library.value"))
                .containsExactlyInAnyOrder("B0116", "G0251");
        server.patron()
                .queryParam("q", word + "1")
                .get("/search")
                .then()
                .statusCode(303)
                .header("Location", "/records/" + Titn.format(title));

        server.as("cataloguer")
                .header("If-Match", "1")
                .delete("/api/v1/holdings/" + copy)
                .then()
                .statusCode(204);
        server.awaitIndex();
        assertThat(ids("q", word, "library", "G0251")).isEmpty();
        assertThat(ids("q", word, "library", "B0116")).containsExactly(title);
    }

    @Test
    void staffSearchByTagStateModuleAndCataloguer() {
        int video = server.sending(
                        "cataloguer2",
                        mrk(
                                Records.VIDEO,
                                "008 240101s2020    sp 090            vlbaq c",
                                "245 00$a" + word,
                                "541 0\\$aEmaile isila" + word,
                                "777 0\\$tAldizkaria$x0214-1418",
                                "080 \\\\$a791.43(460)"))
                .post("/api/v1/bibs")
                .path("id");
        int book = book("245 00$aBestea$b" + word);
        server.awaitIndex();

        for (String query : List.of(
                "245a:" + word,
                "541:isila" + word,
                "541$a:\"emaile isila" + word + "\"",
                word + " 777:*",
                "isila" + word + ".t541.",
                word + " 008/35-37:baq",
                word + " module:videos state:pending",
                word + " cataloguer:cataloguer2",
                word + " udc:791.4",
                "g.ld06. ETA \"0214-1418\" ETA " + word,
                "\"" + video + "\".TITN.",
                word + " EZ a.ld06.")) {
            assertThat(staff("cataloguer", query)).as(query).containsExactly(video);
        }
        assertThat(staff("cataloguer", "245:" + word)).containsExactlyInAnyOrder(video, book);
        assertThat(staff("cataloguer", word + " state:validated")).isEmpty();
        for (String query : List.of("isila" + word, "541:isila" + word, "isila" + word.substring(0, 5) + "*")) {
            assertThat(ids("q", query)).as(query).isEmpty();
        }
        server.patron().get("/api/v1/search?cataloguer=cataloguer2").then().statusCode(401);
    }

    @Test
    void aMisspellingIsMended() {
        assertThat(ask(server.patron(), "q", "caserio sonbra").getString("didYouMean"))
                .isEqualTo("caserio sombra");
        assertThat(ask(server.patron(), "q", "xqzwvk").getString("didYouMean")).isNull();
    }

    @Test
    void oddInputGetsResultsOrAHint() {
        assertThat(ids("q", "\"el caserio y su")).contains(2);
        for (String query : List.of("*", "* ?", "\"", "()", "año:ayer", "a*", "b ".repeat(100))) {
            assertThat(ask(server.patron(), "q", query).getList("hints"))
                    .as(query)
                    .hasSize(1);
        }
        List<String> pieces = List.of(
                " ", " ", " ", "(", ")", "\"", "Y", "O", "EZ", "mar", "ñ", "*", "?", "??", "ca", "title:", "245:",
                "008/99:", "isbn:", "udc:", "year:", "1990", "-", ".TITN.", ".ld06.", "\\", "\0", "😀", "$", "/", "~",
                "%");
        Random random = new Random(8);
        for (int i = 0; i < 300; i++) {
            String query = Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                    .limit(1 + random.nextInt(25))
                    .collect(Collectors.joining());
            String route = List.of(
                            "/api/v1/search?q",
                            "/api/v1/search?q",
                            "/api/v1/search?title",
                            "/api/v1/suggestions?q",
                            "/browse/title?at",
                            "/api/v1/search?udc")
                    .get(i % 6);
            assertThat(server.as("cataloguer")
                            .queryParam(route.split("\\?")[1], query)
                            .get(route.split("\\?")[0])
                            .statusCode())
                    .as("%s=%s", route, query)
                    .isEqualTo(200);
        }
        for (String parameter : List.of("page=9999999", "page=x", "sort=up", "f=colour:red", "size=-1")) {
            server.patron().get("/api/v1/search?q=mar&" + parameter).then().statusCode(400);
        }
    }
}
