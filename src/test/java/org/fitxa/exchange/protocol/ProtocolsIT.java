package org.fitxa.exchange.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.mrk;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.fitxa.catalogue.Titn;
import org.fitxa.testing.Peer;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** SRU and OAI-PMH on the demo, by hand and with the clients that libraries use. */
class ProtocolsIT {
    private static final String OLD = "version=1.2&operation=searchRetrieve&";

    private final Server server = Server.demo();

    /** A reply, which must be well-formed. */
    private record Reply(Document xml) {
        List<String> all(String path) {
            return Assertions.assertDoesNotThrow(() -> {
                NodeList nodes =
                        (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, xml, XPathConstants.NODESET);
                return IntStream.range(0, nodes.getLength())
                        .mapToObj(i -> nodes.item(i).getTextContent())
                        .toList();
            });
        }
    }

    private Reply ask(String path, String parameters) {
        RequestSpecification request = server.patron();
        Stream.of(parameters.split("&"))
                .filter(each -> !each.isEmpty())
                .forEach(each -> request.queryParam(each.split("=", 2)[0], each.split("=", 2)[1]));
        return parsed(request.get(path));
    }

    private static Reply parsed(Response reply) {
        reply.then().statusCode(200);
        return new Reply(Assertions.assertDoesNotThrow(
                () -> DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(reply.asInputStream())));
    }

    private List<String> numbers(String query) {
        return ask("/sru", OLD + "query=" + query).all("//controlfield[@tag='001']");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dc.title all \"caserio sombra\"",
                "title=sombra AND creator=Muñoz",
                "dc.title adj \"su sombra\" not dc.date<2021",
                "bath.isbn=84-00000-02-1",
                "9788400000028",
                "rec.id==2",
                "(title any \"xqzw sombra\" or xqzw) and title =/relevant caser* and dc.date within \"2020 2022\"",
                "xqzw and xqzw or rec.id=2",
                "> x=\"info:srw/cql-context-set/1/dc-v1.1\" x.title=\"caserío \\\"sombra\\\"\""
            })
    void cqlFindsATitle(String query) {
        assertThat(numbers(query)).containsExactly("00000002");
    }

    @Test
    void resultsArePagedSortedAndGivenInEitherSchema() {
        String query = "query=dc.subject=kirolak sortby dc.date/sort.descending";
        Reply all = ask("/sru", query + "&recordSchema=dc");
        Reply second = ask("/sru", OLD + query + "&recordSchema=dc&startRecord=2&maximumRecords=1");

        assertThat(all.xml().getDocumentElement().getAttribute("xmlns"))
                .isEqualTo("http://docs.oasis-open.org/ns/search-ws/sruResponse");
        assertThat(all.all("//*[name()='dc:date']"))
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(all.all("//nextRecordPosition")).isEmpty();
        assertThat(second.all("//*[name()='dc:title']"))
                .containsExactly(all.all("//*[name()='dc:title']").get(1));
        assertThat(second.all("//recordPosition | //nextRecordPosition")).containsExactly("2", "3");
        assertThat(ask("/sru", "query=rec.id=2&recordXMLEscaping=string")
                        .all("//recordData")
                        .get(0))
                .startsWith("<record xmlns=");
        assertThat(parsed(server.patron()
                                .contentType("application/x-www-form-urlencoded;charset=UTF-8")
                                .formParam("query", "caserío and sombra")
                                .post("/sru"))
                        .all("//numberOfRecords"))
                .containsExactly("1");
        assertThat(ask("/sru", "").all("/explainResponse//index//name")).contains("title", "isbn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            operation=scan&scanClause=a     | 4
            version=3.0&query=a             | 5
            query=a&startRecord=0           | 6
            operation=searchRetrieve        | 7
            query=a&colour=red              | 8
            query=a b                       | 10
            query=(a                        | 13
            query="a                        | 14
            query=x.title=a                 | 15
            query=dc.colour=a               | 16
            query=title<a                   | 19
            query=title =/fuzzy a           | 20
            query=title=""                  | 27
            query=title=^a                  | 31
            query=date=ayer                 | 36
            query=a prox b                  | 39
            query=a and/x b                 | 46
            query=rec.id=2&startRecord=2    | 61
            query=a&recordSchema=mods       | 66
            query=a&recordXMLEscaping=<     | 71
            query=a sortby isbn             | 80
            """)
    void whatSruCannotDoIsADiagnostic(String parameters, int number) {
        assertThat(ask("/sru", parameters).all("//diagnostic/uri")).containsExactly("info:srw/diagnostic/1/" + number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"get 1.2", "get 2.0", "post 1.2"})
    void yazClientSearches(String manner) {
        assertThat(Peer.run(
                        "sru " + manner + "\nopen " + server.url("/sru")
                                + "\nquerytype cql\nfind dc.title all \"caserio sombra\"\nshow 1\nexplain\nquit\n",
                        "yaz-client"))
                .contains("Number of hits: 1", "El caserío y su sombra", "<serverInfo")
                .doesNotContain("diagnostic");
    }

    @Test
    void aHarvesterGetsEverythingOnceAndNoPrivateNote() {
        int deleted = server.create(mrk(Records.BOOK, "245 00$aEzabatua"));
        server.as("cataloguer")
                .header("If-Match", "1")
                .delete("/api/v1/bibs/" + deleted)
                .then()
                .statusCode(204);
        // More than a page of them.
        IntStream.range(0, 130)
                .forEach(i ->
                        server.create(mrk(Records.BOOK, "245 00$aUzta <&> \u0001" + i, "541 0\\$aEmaile ezkutua")));

        String harvest = Peer.run("", "oai_pmh", "--metadataPrefix", "marc21", server.url("/oai"));

        assertThat(Pattern.compile("identifier: oai:ES-VgaRLPE:(\\d+)")
                        .matcher(harvest)
                        .results()
                        .map(found -> String.valueOf(Integer.parseInt(found.group(1)))))
                .hasSizeGreaterThan(200)
                .containsExactlyElementsOf(
                        server.sql("select id from record where kind = 'bibs' and state <> 'draft' order by id"));
        assertThat(harvest)
                .containsPattern(Titn.format(deleted) + "\\s+datestamp: \\S+\\s+status: deleted")
                .doesNotContain("ezkutua");
    }

    @Test
    void aHarvestIsNarrowedBySetAndDates() {
        int video = server.create(mrk(Records.VIDEO, "245 00$aUzta"));
        String identifier = "oai:ES-VgaRLPE:" + Titn.format(video);
        Reply one = ask("/oai", "verb=GetRecord&metadataPrefix=oai_dc&identifier=" + identifier);
        String stamp = one.all("//datestamp").get(0);
        String list = "verb=ListIdentifiers&metadataPrefix=oai_dc";

        assertThat(one.all("//*[name()='dc:title' or name()='dc:type']")).containsExactly("Uzta", "MovingImage");
        assertThat(ask("/oai", list + "&from=" + stamp + "&until=" + stamp).all("//identifier"))
                .contains(identifier);
        assertThat(ask("/oai", list + "&set=videos&until=" + stamp.substring(0, 10))
                        .all("//setSpec"))
                .hasSizeGreaterThan(10)
                .containsOnly("videos");
        assertThat(ask(
                                "/oai",
                                list + "&set=videos&until="
                                        + Instant.parse(stamp).minusSeconds(1))
                        .all("//identifier"))
                .doesNotContain(identifier);
        assertThat(ask("/oai", "verb=ListSets").all("//setSpec")).contains("monographs", "videos");
        assertThat(ask("/oai", "verb=ListMetadataFormats&identifier=" + identifier)
                        .all("//metadataPrefix"))
                .containsExactly("marc21", "oai_dc");
        assertThat(parsed(server.patron().formParam("verb", "Identify").post("/oai"))
                        .all("//baseURL | //deletedRecord"))
                .containsExactly(server.url("/oai"), "persistent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x=1                                                                 | badVerb
            verb=Identify&verb=Identify                                         | badVerb
            verb=Identify&set=a                                                 | badArgument
            verb=ListRecords                                                    | badArgument
            verb=ListRecords&metadataPrefix=marc21&from=2020-13-01              | badArgument
            verb=ListRecords&metadataPrefix=marc21&from=2021-01-01&until=2020-01-01 | badArgument
            verb=ListRecords&metadataPrefix=marc21&from=2020-01-01&until=2021-01-01T00:00:00Z | badArgument
            verb=ListRecords&metadataPrefix=marc21&resumptionToken=a            | badArgument
            verb=ListRecords&resumptionToken=a                                  | badResumptionToken
            verb=ListRecords&metadataPrefix=mods                                | cannotDisseminateFormat
            verb=GetRecord&metadataPrefix=marc21&identifier=oai:x:2             | idDoesNotExist
            verb=GetRecord&metadataPrefix=marc21&identifier=oai:x:"2            | badArgument
            verb=ListRecords&metadataPrefix=a:b                                 | badArgument
            verb=ListRecords&metadataPrefix=marc21&until=1990-01-01             | noRecordsMatch
            """)
    void whatOaiCannotDoIsAnError(String parameters, String code) {
        Reply reply = ask("/oai", parameters);

        assertThat(reply.all("//error/@code")).containsExactly(code);
        assertThat(reply.all("//request/@verb")).hasSize(code.matches("badVerb|badArgument") ? 0 : 1);
    }
}
