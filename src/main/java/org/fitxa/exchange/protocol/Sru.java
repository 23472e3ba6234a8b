package org.fitxa.exchange.protocol;

import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.exchange.protocol.Diagnostic.Code;
import org.fitxa.search.Answer;
import org.fitxa.search.Paging;
import org.fitxa.search.Question;
import org.fitxa.search.Search;
import org.fitxa.text.Language;
import org.fitxa.text.Message;

/** Answers SRU 1.1, 1.2 and 2.0 from the public catalogue. */
@Singleton
public class Sru {
    private static final String EXPLAIN = "http://explain.z3950.org/dtd/2.0/";

    private final Search search;
    private final Practice practice;

    /** {@code type} is the media type of its version. */
    public record Reply(String type, String xml) {}

    Sru(Search search, Practice practice) {
        this.search = search;
        this.practice = practice;
    }

    /** {@code site} is the start of this catalogue's addresses. */
    public Reply answer(Map<String, String> parameters, String site) {
        SruRequest request = new SruRequest(parameters);
        boolean searches = request.operation().equals("searchRetrieve");
        boolean scans = request.operation().equals("scan");
        Xml xml = new Xml()
                .open(
                        searches ? "searchRetrieveResponse" : scans ? "scanResponse" : "explainResponse",
                        "xmlns",
                        request.isOld()
                                ? "http://www.loc.gov/zing/srw/"
                                : "http://docs.oasis-open.org/ns/search-ws/" + (scans ? "scan" : "sruResponse"));
        if (request.isOld() || !searches) {
            xml.element("version", request.version());
        }
        if (!searches && !scans) {
            record(xml, request, EXPLAIN, explanation(request, URI.create(site)))
                    .close();
        }
        Answer answer = null;
        try {
            request.check();
            if (searches) {
                answer = find(request);
                results(xml, request, answer, site);
            }
        } catch (Diagnostic diagnostic) {
            if (searches && answer == null) {
                xml.element("numberOfRecords", 0);
            }
            xml.open("diagnostics")
                    .add(diagnostic.in(
                            request.isOld()
                                    ? "http://www.loc.gov/zing/srw/diagnostic/"
                                    : "http://docs.oasis-open.org/ns/search-ws/diagnostic"));
        }
        return new Reply(request.isOld() ? "text/xml" : "application/sru+xml", xml.document());
    }

    private Answer find(SruRequest request) {
        Cql.Query query = request.query();
        int offset = Math.min(request.start() - 1, Paging.DEEPEST);
        Answer answer = search.answer(
                new Question("", List.of(query.clause()), List.of(), null),
                new Paging(query.order(), offset, Math.min(request.size(), Paging.DEEPEST - offset), 0));
        // A program must not take part of the catalogue for all of it.
        if (!answer.index().whole()) {
            throw new Diagnostic(
                    Code.UNAVAILABLE,
                    Message.of("search.rebuilding", answer.index().percent()).in(Language.EN));
        }
        if (!answer.hints().isEmpty()) {
            throw new Diagnostic(Code.CANNOT_PROCESS, answer.hints().get(0).in(Language.EN));
        }
        return answer;
    }

    private void results(Xml xml, SruRequest request, Answer answer, String site) {
        xml.element("numberOfRecords", answer.total());
        String schema = request.schema();
        int reachable = Math.min(answer.total(), Paging.DEEPEST);
        if (request.size() > 0 && request.start() > Math.max(1, reachable)) {
            throw new Diagnostic(Code.FIRST_RECORD, request.start());
        }
        if (answer.titles().isEmpty()) {
            return;
        }
        xml.open("records");
        int position = request.start();
        for (StoredRecord title : answer.titles()) {
            Xml data = schema.equals(SruRequest.MARCXML)
                    ? Metadata.marc(title)
                    : Metadata.dublinCore(
                            title,
                            practice.isbd(),
                            site,
                            "srw_dc",
                            "info:srw/schema/1/dc-schema",
                            "http://www.loc.gov/standards/sru/recordSchemas/dc-schema.xsd");
            record(xml, request, schema, data)
                    .element("recordPosition", position++)
                    .close();
        }
        xml.close();
        if (position <= reachable) {
            xml.element("nextRecordPosition", position);
        }
    }

    /** Leaves the record open. */
    private static Xml record(Xml xml, SruRequest request, String schema, Xml data) {
        boolean escaped = request.escaping().equals("string");
        xml.open("record")
                .element("recordSchema", schema)
                .element(request.escapingName(), escaped ? "string" : "xml")
                .open("recordData");
        return (escaped ? xml.text(data.fragment()) : xml.add(data)).close();
    }

    private Xml explanation(SruRequest request, URI site) {
        Xml xml = new Xml().open("explain", "xmlns", EXPLAIN);
        xml.open(
                        "serverInfo",
                        "protocol",
                        "SRU",
                        "version",
                        request.version(),
                        "transport",
                        site.getScheme(),
                        "method",
                        "GET POST")
                .element("host", Objects.requireNonNullElse(site.getHost(), ""))
                .element(
                        "port",
                        site.getPort() >= 0 ? site.getPort() : site.getScheme().equals("https") ? 443 : 80)
                .element("database", "sru")
                .close();
        xml.open("databaseInfo");
        Stream.of(Language.values())
                .forEach(language ->
                        xml.element("title", practice.profile().label().in(language), "lang", language.code()));
        xml.close().open("indexInfo");
        CqlIndex.SETS.forEach((name, identifier) -> xml.element("set", "", "name", name, "identifier", identifier));
        CqlIndex.ALL.forEach(index -> xml.open("index", "search", "true", "scan", "false")
                .element("title", index.name())
                .open("map")
                .element("name", index.name(), "set", index.set())
                .close()
                .close());
        xml.close().open("schemaInfo");
        xml.open("schema", "identifier", SruRequest.MARCXML, "name", "marcxml")
                .element("title", "MARCXML")
                .close();
        xml.open("schema", "identifier", SruRequest.DUBLIN_CORE, "name", "dc")
                .element("title", "Dublin Core")
                .close();
        return xml.close()
                .open("configInfo")
                .element("default", SruRequest.USUAL_RECORDS, "type", "numberOfRecords")
                .element("default", "marcxml", "type", "retrieveSchema")
                .element("setting", SruRequest.MOST_RECORDS, "type", "maximumRecords");
    }
}
