package org.fitxa.exchange.protocol;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.exchange.Description;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;

/** A title in the two schemas that SRU and OAI-PMH offer, as patrons may see it. */
final class Metadata {
    static final String MARC = "http://www.loc.gov/MARC21/slim";
    static final String MARC_SCHEMA = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";
    private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

    private Metadata() {}

    static Xml marc(StoredRecord title) {
        MarcRecord record = PublicView.of(title.marc());
        Xml xml = new Xml()
                .open(
                        "record",
                        "xmlns",
                        MARC,
                        "xmlns:xsi",
                        Xml.SCHEMA_INSTANCE,
                        "xsi:schemaLocation",
                        MARC + " " + MARC_SCHEMA);
        xml.element(
                "leader",
                record.leader()
                        .with(0, "00000")
                        .with(10, "2200000")
                        .with(20, "4500")
                        .value());
        // The schema wants every control field before the first data field.
        for (Field field : record.fields()) {
            if (field instanceof ControlField control) {
                xml.element("controlfield", control.value(), "tag", control.tag());
            }
        }
        for (Field field : record.fields()) {
            if (field instanceof DataField data && !data.subfields().isEmpty()) {
                xml.open(
                        "datafield",
                        "tag",
                        data.tag(),
                        "ind1",
                        String.valueOf(data.ind1()),
                        "ind2",
                        String.valueOf(data.ind2()));
                data.subfields()
                        .forEach(subfield ->
                                xml.element("subfield", subfield.value(), "code", String.valueOf(subfield.code())));
                xml.close();
            }
        }
        return xml;
    }

    /** Each protocol has a wrapper of its own: an element {@code dc} with this prefix, namespace and schema. */
    static Xml dublinCore(StoredRecord title, Isbd isbd, String site, String prefix, String namespace, String schema) {
        Description about = Description.of(PublicView.of(title.marc()), isbd);
        Xml xml = new Xml()
                .open(
                        prefix + ":dc",
                        "xmlns:" + prefix,
                        namespace,
                        "xmlns:dc",
                        DUBLIN_CORE,
                        "xmlns:xsi",
                        Xml.SCHEMA_INSTANCE,
                        "xsi:schemaLocation",
                        namespace + " " + schema);
        BiConsumer<String, String> add = (name, value) -> {
            if (!value.isEmpty()) {
                xml.element("dc:" + name, value);
            }
        };
        add.accept("title", about.title());
        about.creators().forEach(name -> add.accept("creator", name.text()));
        about.subjects().forEach(subject -> add.accept("subject", subject));
        add.accept("description", about.summary());
        add.accept("publisher", about.publisher());
        about.contributors().forEach(name -> add.accept("contributor", name.text()));
        add.accept("date", about.year());
        add.accept(
                "type",
                switch (about.material()) {
                    case "video" -> "MovingImage";
                    case "sound" -> "Sound";
                    case "computer" -> "Software";
                    case "map", "graphic" -> "StillImage";
                    case "other" -> "";
                    default -> "Text";
                });
        add.accept("format", about.extent());
        add.accept("identifier", site + "/records/" + title.titn());
        about.isbns().forEach(isbn -> add.accept("identifier", "urn:isbn:" + isbn));
        about.issns().forEach(issn -> add.accept("identifier", "urn:issn:" + issn));
        about.languages().forEach(code -> add.accept("language", code));
        Stream.of(about.series(), about.container()).forEach(whole -> add.accept("relation", whole));
        return xml;
    }
}
