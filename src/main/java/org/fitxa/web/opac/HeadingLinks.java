package org.fitxa.web.opac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.authority.Authority;
import org.fitxa.authority.Auto;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.search.AccessPoint;
import org.fitxa.search.Facet;
import org.fitxa.search.FilterLabels;
import org.fitxa.text.Language;
import org.fitxa.web.Routes;
import org.fitxa.web.SearchForm;

/** Where the headings of a title lead: to their authority's page, or to the other titles that have the same text. */
final class HeadingLinks {
    private final List<AccessPoint> points;
    private final Map<Integer, Authority> authorities;
    private final Auto auto;

    HeadingLinks(Sql sql, MarcRecord title, Auto auto) {
        this.auto = auto;
        points = AccessPoint.in(title, auto).stream()
                .filter(point -> !point.twin())
                .toList();
        authorities = Authority.withTwins(
                sql,
                points.stream()
                        .map(AccessPoint::authority)
                        .filter(id -> id != 0)
                        .toList());
    }

    Map<DataField, String> addresses() {
        Map<DataField, String> addresses = new HashMap<>();
        points.forEach(point -> addresses.put(point.field(), address(point)));
        return addresses;
    }

    private String address(AccessPoint point) {
        Authority authority = authorities.get(point.authority());
        return authority == null
                ? SearchForm.filtered(SearchPages.SEARCH, point.filter(authorities, auto))
                        .link()
                : Routes.authority(authority);
    }

    /** Each concept once, in the reader's language. */
    List<Labelled.Value> in(Facet facet, Language reader) {
        return points.stream()
                .filter(point -> point.facet() == facet)
                .map(point -> Optional.ofNullable(authorities.get(point.authority()))
                        .map(authority -> FilterLabels.inLanguage(authority, authorities, reader))
                        .map(authority ->
                                new Labelled.Value(authority.text(), Routes.authority(authority), addition(point)))
                        .orElseGet(
                                () -> new Labelled.Value(auto.text(point.heading()), address(point), addition(point))))
                .distinct()
                .toList();
    }

    /** The volume in a series, or the part that someone played. */
    private static String addition(AccessPoint point) {
        String codes = point.facet() == Facet.SERIES
                ? "v"
                : point.facet() == Facet.AUTHOR && !point.field().tag().endsWith("11") ? "e" : "";
        return String.join(", ", point.field().values(codes));
    }
}
