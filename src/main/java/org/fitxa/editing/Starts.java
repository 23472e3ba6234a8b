package org.fitxa.editing;

import java.util.List;
import java.util.Set;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Practice;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** What a new record starts with, when it comes from another record or from a template. */
public record Starts(Practice practice, User user) {
    /** What belongs to one edition alone, or to the libraries that hold it. */
    private static final Set<String> EMPTIED = Set.of("015", "016", "017", "020", "022", "024", "028", "222");

    private static final Set<String> DROPPED = Set.of("001", "003", "005", "010", "035", "999");

    /** A copy keeps the description, and loses the standard numbers and its place in a title history. */
    public MarcRecord copy(MarcRecord source) {
        return template(source.withFields(source.fields().stream()
                .filter(field -> !field.tag().matches("774|78[05]"))
                .map(field -> field instanceof DataField data && EMPTIED.contains(data.tag())
                        ? data.withSubfields(List.of(new Subfield('a', "")))
                        : field)
                .distinct()
                .toList()));
    }

    /** The record as this user's new one. */
    public MarcRecord template(MarcRecord source) {
        String given = practice.isbd().language(source);
        List<String> languages = practice.profile().languages();
        MarcRecord blank = practice.profile()
                .moduleFor(source)
                .worksheet()
                .start(user.library(), languages.contains(given) ? given : languages.get(0));
        MarcRecord fresh = source.withLeader(source.leader().with(5, "n"))
                .withFields(source.fields().stream()
                        .filter(field -> !DROPPED.contains(field.tag()))
                        .toList());
        for (DataField agency : blank.dataFields("040")) {
            fresh = fresh.with(agency);
        }
        return fresh.controlField("008")
                .map(fixed -> fixed.with(0, "      "))
                .map(fresh::with)
                .orElse(fresh);
    }
}
