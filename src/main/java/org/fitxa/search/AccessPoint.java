package org.fitxa.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.authority.Authority;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Controlled;
import org.fitxa.authority.Heading;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.FieldDefinition;

/**
 * A name, subject, genre or series by which a title is found.
 *
 * @param authority the one that it is linked to, or 0
 * @param twin whether it only repeats another field in the other language
 */
public record AccessPoint(DataField field, Facet facet, Heading heading, int authority, boolean twin) {
    /** The MARC 21 fields that are headings, whether or not the profile has authorities control them. */
    private static final Map<String, Facet> FACETS = facets();

    private static Map<String, Facet> facets() {
        Map<String, Facet> facets = new HashMap<>();
        Map.of(
                        Facet.AUTHOR, "100 110 111 700 710 711",
                        Facet.SUBJECT, "600 610 611 630 648 650 651",
                        Facet.GENRE, "655",
                        Facet.SERIES, "440 490 800 810 811 830",
                        Facet.TITLE, "130 240 243 730")
                .forEach((facet, tags) -> Stream.of(tags.split(" ")).forEach(tag -> facets.put(tag, facet)));
        return facets;
    }

    public static List<AccessPoint> in(MarcRecord title, Auto auto) {
        Controlled.Tags tags = auto.tags(title);
        boolean traced = tracesSeries(title);
        List<AccessPoint> points = new ArrayList<>();
        for (Field any : title.fields()) {
            FieldDefinition partner = tags.partners().get(any.tag());
            String tag = partner == null ? any.tag() : partner.tag();
            Facet facet = FACETS.get(tag);
            // A series statement gives way to the heading that traces it.
            if (facet != null
                    && any instanceof DataField field
                    && !(traced && tag.equals("490") && field.ind1() == '1')) {
                Heading heading = heading(field, facet, tags);
                if (!heading.subfields().isEmpty()) {
                    points.add(new AccessPoint(field, facet, heading.unclosed(), auto.linked(field), partner != null));
                }
            }
        }
        return points;
    }

    private static boolean tracesSeries(MarcRecord title) {
        for (DataField field : title.dataFields("8XX")) {
            if (FACETS.containsKey(field.tag())) {
                return true;
            }
        }
        return false;
    }

    private static Heading heading(DataField field, Facet facet, Controlled.Tags tags) {
        Controlled controlled = tags.read(field).orElse(null);
        if (controlled == null) {
            return uncontrolled(field, facet);
        }
        return facet == Facet.AUTHOR ? controlled.main() : controlled.whole();
    }

    private static Heading uncontrolled(DataField field, Facet facet) {
        String tag = field.tag();
        if (tag.startsWith("4") || tag.startsWith("2")) {
            return Heading.of("130", tag.equals("490") ? '0' : field.ind2(), field.subfields(), "anp");
        }
        // $v and $x of a series are its volume and its ISSN.
        List<Subfield> kept = field.subfields().stream()
                .filter(subfield -> facet == Facet.SUBJECT || facet == Facet.GENRE || "vx".indexOf(subfield.code()) < 0)
                .takeWhile(subfield -> facet != Facet.AUTHOR || subfield.code() != 't')
                .toList();
        Heading heading = Heading.in(new DataField("7" + tag.substring(1), field.ind1(), field.ind2(), kept));
        return tag.equals("830") ? heading.withStyle(field.ind2()) : heading;
    }

    /** The filter that finds every title with this heading. */
    public Filter filter(Map<Integer, Authority> authorities, Auto auto) {
        Authority known = authorities.get(authority);
        return known == null ? Filter.ofText(facet, auto.text(heading)) : Filter.of(facet, known);
    }
}
