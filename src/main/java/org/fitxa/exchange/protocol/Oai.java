package org.fitxa.exchange.protocol;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.text.Language;

/** Answers OAI-PMH 2.0 with the published titles. Each cataloguing module is a set. */
@Singleton
public class Oai {
    static final List<String> FORMATS = List.of("marc21", "oai_dc");

    private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/";
    private static final String DC = NAMESPACE + "oai_dc/";
    private static final String DC_SCHEMA = NAMESPACE + "oai_dc.xsd";
    private static final int PAGE = 200;
    private static final String NAME = "[\\w.!~*'()-]++";

    /** A reply repeats its arguments, and the protocol's schema allows only these forms. */
    private static final Map<String, Pattern> FORMS = Map.of(
            "metadataPrefix", Pattern.compile(NAME),
            "set", Pattern.compile(NAME + "(?::" + NAME + ")*+"),
            "identifier", Pattern.compile("(?:[\\w.!~*'();/?:@&=+$,-]|%\\p{XDigit}{2})++"));

    /** The arguments of each verb: those that it must have, and those that it may. */
    private static final Map<String, List<Set<String>>> VERBS = Map.of(
            "Identify", List.of(Set.of(), Set.of()),
            "ListMetadataFormats", List.of(Set.of(), Set.of("identifier")),
            "ListSets", List.of(Set.of(), Set.of()),
            "GetRecord", List.of(Set.of("identifier", "metadataPrefix"), Set.of()),
            "ListIdentifiers", List.of(Set.of("metadataPrefix"), Set.of("from", "until", "set")),
            "ListRecords", List.of(Set.of("metadataPrefix"), Set.of("from", "until", "set")));

    private final Database database;
    private final Practice practice;
    private final String contact;
    private final String identifierStart;

    Oai(
            Database database,
            Practice practice,
            @ConfigProperty(name = "fitxa.contact", defaultValue = "nobody@example.invalid") String contact) {
        this.database = database;
        this.practice = practice;
        this.contact = contact;
        // Not the host's name, since an identifier must outlive it.
        identifierStart = "oai:" + practice.profile().agency().replaceAll("[^\\w.-]", "-") + ":";
    }

    /** {@code site} is the start of this catalogue's addresses. */
    public String answer(Map<String, List<String>> parameters, String site) {
        return database.transaction(sql -> {
            Xml xml = new Xml()
                    .open(
                            "OAI-PMH",
                            "xmlns",
                            NAMESPACE,
                            "xmlns:xsi",
                            Xml.SCHEMA_INSTANCE,
                            "xsi:schemaLocation",
                            NAMESPACE + " " + NAMESPACE + "OAI-PMH.xsd");
            xml.element("responseDate", datestamp(settled(sql)));
            Map<String, String> arguments = new TreeMap<>();
            parameters.forEach((name, values) -> arguments.put(name, values.get(0)));
            Xml body;
            try {
                body = carryOut(sql, verb(parameters), arguments, site);
            } catch (OaiError error) {
                body = new Xml().element("error", String.valueOf(error.getMessage()), "code", error.code());
                if (error.isOfSyntax()) {
                    arguments.clear();
                }
            }
            String[] repeated = arguments.entrySet().stream()
                    .flatMap(argument -> Stream.of(argument.getKey(), argument.getValue()))
                    .toArray(String[]::new);
            return xml.element("request", site + "/oai", repeated).add(body).document();
        });
    }

    /**
     * Harvesters ask next time for what has changed since this. A save is dated before it commits, so the time is that
     * at which the oldest open transaction began.
     */
    private static Instant settled(Sql sql) {
        return sql.list(
                        "select least(now(), min(xact_start)) from pg_stat_activity where datname = current_database() and backend_xid is not null",
                        row -> row.getObject(1, OffsetDateTime.class).toInstant())
                .get(0);
    }

    private static String verb(Map<String, List<String>> parameters) {
        List<String> verbs = parameters.getOrDefault("verb", List.of());
        List<Set<String>> allowed = verbs.size() == 1 ? VERBS.get(verbs.get(0)) : null;
        if (allowed == null) {
            throw new OaiError("badVerb", "There must be one verb, and one of the protocol's six.");
        }
        String verb = verbs.get(0);
        boolean resumes = parameters.containsKey("resumptionToken")
                && verb.startsWith("List")
                && !verb.equals("ListMetadataFormats");
        Set<String> required = resumes ? Set.of("resumptionToken") : allowed.get(0);
        parameters.forEach((name, values) -> {
            boolean known = name.equals("verb")
                    || required.contains(name)
                    || (!resumes && allowed.get(1).contains(name));
            Pattern form = FORMS.get(name);
            boolean sound = form == null
                    ? !values.get(0).isEmpty()
                    : form.matcher(values.get(0)).matches();
            if (!known || !sound || values.size() > 1) {
                throw OaiError.badArgument(
                        "The argument " + name + " is not allowed here, is repeated, or has no proper value.");
            }
        });
        required.stream().filter(name -> !parameters.containsKey(name)).forEach(name -> {
            throw OaiError.badArgument("The argument " + name + " is missing.");
        });
        return verb;
    }

    private Xml carryOut(Sql sql, String verb, Map<String, String> arguments, String site) {
        Xml xml = new Xml().open(verb);
        switch (verb) {
            case "Identify" -> identify(sql, xml, site);
            case "ListMetadataFormats" -> {
                Optional.ofNullable(arguments.get("identifier")).ifPresent(identifier -> title(sql, identifier));
                xml.open("metadataFormat")
                        .element("metadataPrefix", "marc21")
                        .element("schema", Metadata.MARC_SCHEMA)
                        .element("metadataNamespace", Metadata.MARC)
                        .close();
                xml.open("metadataFormat")
                        .element("metadataPrefix", "oai_dc")
                        .element("schema", DC_SCHEMA)
                        .element("metadataNamespace", DC);
            }
            case "ListSets" -> {
                if (arguments.containsKey("resumptionToken")) {
                    throw new OaiError("badResumptionToken", "The list of sets is never in parts.");
                }
                practice.profile()
                        .modules(Kind.BIBLIOGRAPHIC)
                        .forEach(module -> xml.open("set")
                                .element("setSpec", module.id())
                                .element("setName", module.label().in(Language.EN))
                                .close());
            }
            case "GetRecord" ->
                record(
                        xml,
                        format(arguments.getOrDefault("metadataPrefix", "")),
                        title(sql, arguments.getOrDefault("identifier", "")),
                        site);
            default -> list(sql, xml, OaiHarvest.of(arguments), verb.equals("ListRecords"), site);
        }
        return xml;
    }

    private void identify(Sql sql, Xml xml, String site) {
        Instant earliest = sql.list(
                        "select least(now(), min(saved_at)) from record where kind = 'bibs'",
                        row -> row.getObject(1, OffsetDateTime.class).toInstant())
                .get(0);
        xml.element("repositoryName", practice.profile().label().in(Language.EN))
                .element("baseURL", site + "/oai")
                .element("protocolVersion", "2.0")
                .element("adminEmail", contact)
                .element("earliestDatestamp", datestamp(earliest))
                .element("deletedRecord", "persistent")
                .element("granularity", "YYYY-MM-DDThh:mm:ssZ");
    }

    private void list(Sql sql, Xml xml, OaiHarvest harvest, boolean whole, String site) {
        String format = format(harvest.prefix());
        List<StoredRecord> titles = harvest.next(sql, PAGE + 1);
        if (titles.isEmpty()) {
            throw new OaiError("noRecordsMatch", "No title has these dates and this set.");
        }
        for (StoredRecord title : titles.subList(0, Math.min(PAGE, titles.size()))) {
            if (whole) {
                record(xml, format, title, site);
            } else {
                header(xml, title);
            }
        }
        if (titles.size() > PAGE || harvest.after() > 0) {
            xml.element(
                    "resumptionToken",
                    titles.size() > PAGE
                            ? harvest.tokenAfter(titles.get(PAGE - 1).id())
                            : "");
        }
    }

    private static String format(String prefix) {
        if (!FORMATS.contains(prefix)) {
            throw new OaiError("cannotDisseminateFormat", "The formats are marc21 and oai_dc.");
        }
        return prefix;
    }

    private StoredRecord title(Sql sql, String identifier) {
        return Optional.of(identifier)
                .filter(text -> text.startsWith(identifierStart))
                .flatMap(text -> Titn.parse(text.substring(identifierStart.length())))
                .flatMap(id -> Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, List.of(id)).stream()
                        .findFirst())
                .filter(title -> title.isVisibleTo(null))
                .orElseThrow(() -> new OaiError("idDoesNotExist", "No title has this identifier."));
    }

    private void record(Xml xml, String format, StoredRecord title, String site) {
        header(xml.open("record"), title);
        if (!title.deleted()) {
            xml.open("metadata")
                    .add(
                            format.equals("marc21")
                                    ? Metadata.marc(title)
                                    : Metadata.dublinCore(title, practice.isbd(), site, "oai_dc", DC, DC_SCHEMA))
                    .close();
        }
        xml.close();
    }

    private void header(Xml xml, StoredRecord title) {
        (title.deleted() ? xml.open("header", "status", "deleted") : xml.open("header"))
                .element("identifier", identifierStart + title.titn())
                .element("datestamp", datestamp(title.savedAt()))
                .element("setSpec", practice.profile().moduleFor(title.marc()).id())
                .close();
    }

    private static String datestamp(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
