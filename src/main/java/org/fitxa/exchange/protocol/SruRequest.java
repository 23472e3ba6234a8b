package org.fitxa.exchange.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fitxa.exchange.protocol.Diagnostic.Code;

/** The parameters of an SRU request, in whichever version it is. One that names none is in 2.0. */
record SruRequest(Map<String, String> parameters) {
    static final int USUAL_RECORDS = 10;
    static final int MOST_RECORDS = 100;
    static final String MARCXML = "info:srw/schema/1/marcxml-v1.1";
    static final String DUBLIN_CORE = "info:srw/schema/1/dc-v1.1";

    private static final List<String> VERSIONS = List.of("1.1", "1.2", "2.0");
    private static final Set<String> KNOWN = Set.of(
            "operation",
            "version",
            "query",
            "startRecord",
            "maximumRecords",
            "recordSchema",
            "recordPacking",
            "recordXMLEscaping",
            "resultSetTTL",
            "sortKeys",
            "queryType",
            "httpAccept",
            "renderedBy");

    boolean isOld() {
        return version().startsWith("1.");
    }

    /** That of the reply. */
    String version() {
        String asked = parameters.getOrDefault("version", "2.0");
        return VERSIONS.contains(asked) ? asked : asked.startsWith("1") ? "1.2" : "2.0";
    }

    String operation() {
        return parameters.getOrDefault(
                "operation",
                parameters.containsKey("query")
                        ? "searchRetrieve"
                        : parameters.containsKey("scanClause") ? "scan" : "explain");
    }

    void check() {
        if (!version().equals(parameters.getOrDefault("version", version()))) {
            throw new Diagnostic(Code.VERSION, "2.0");
        }
        if (!List.of("explain", "searchRetrieve").contains(operation())) {
            throw new Diagnostic(Code.OPERATION, operation());
        }
        parameters.keySet().stream()
                .filter(name -> !KNOWN.contains(name) && !name.startsWith("x-"))
                .forEach(name -> {
                    throw new Diagnostic(
                            name.equals("stylesheet")
                                    ? Code.STYLESHEET
                                    : name.equals("recordXPath") ? Code.XPATH : Code.PARAMETER,
                            name);
                });
        if (!List.of("xml", "string").contains(escaping())) {
            throw new Diagnostic(Code.PACKING, escaping());
        }
        if (!parameters.getOrDefault("queryType", "cql").equals("cql")) {
            throw new Diagnostic(Code.PARAMETER_VALUE, "queryType");
        }
    }

    /** Version 2.0 renamed it, and gave the old name another meaning. */
    String escapingName() {
        return isOld() ? "recordPacking" : "recordXMLEscaping";
    }

    String escaping() {
        return parameters.getOrDefault(escapingName(), "xml");
    }

    String schema() {
        String asked = parameters.getOrDefault("recordSchema", MARCXML);
        return switch (asked.toLowerCase(Locale.ROOT)) {
            case MARCXML, "marcxml", "marc21", "marc21-xml" -> MARCXML;
            case DUBLIN_CORE, "dc" -> DUBLIN_CORE;
            default -> throw new Diagnostic(Code.SCHEMA, asked);
        };
    }

    Cql.Query query() {
        Cql.Query query = Cql.read(Optional.ofNullable(parameters.get("query"))
                .orElseThrow(() -> new Diagnostic(Code.MISSING_PARAMETER, "query")));
        // A key is its index, a schema, and 0 for descending.
        String[] key = parameters.getOrDefault("sortKeys", "").split(",", -1);
        return key[0].isEmpty()
                ? query
                : new Cql.Query(query.clause(), Cql.order(key[0], key.length > 2 && key[2].equals("0")));
    }

    int start() {
        return number("startRecord", 1, 1);
    }

    int size() {
        return Math.min(MOST_RECORDS, number("maximumRecords", USUAL_RECORDS, 0));
    }

    private int number(String name, int usual, int least) {
        String digits = parameters.getOrDefault(name, String.valueOf(usual));
        if (!digits.matches("[0-9]{1,9}") || Integer.parseInt(digits) < least) {
            throw new Diagnostic(Code.PARAMETER_VALUE, name);
        }
        return Integer.parseInt(digits);
    }
}
