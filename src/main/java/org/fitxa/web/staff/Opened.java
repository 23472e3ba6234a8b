package org.fitxa.web.staff;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Version;
import org.fitxa.marc.MarcRecord;
import org.fitxa.web.Words;

/**
 * A record for the editor, and where it stands in the catalogue. A new one has {@code id} 0.
 *
 * @param history its versions, newest first
 */
public record Opened(
        String kind, int id, String titn, int version, String state, List<Saving> history, WireRecord record) {
    private static final int MOST_VERSIONS = 50;

    public record Saving(int version, String at, String user) {}

    static Opened fresh(MarcRecord marc) {
        return new Opened(marc.kind().id(), 0, "", 0, "new", List.of(), WireRecord.of(marc));
    }

    static Opened of(StoredRecord record, Catalogue catalogue) {
        List<Saving> history = catalogue.history(record).stream()
                .filter(version -> version.version() <= record.version())
                .sorted(Comparator.comparingInt(Version::version).reversed())
                .limit(MOST_VERSIONS)
                .map(version -> new Saving(
                        version.version(),
                        Words.minute(version.savedAt()),
                        Objects.requireNonNullElse(version.user(), "")))
                .toList();
        return new Opened(
                record.kind().id(),
                record.id(),
                record.titn(),
                record.version(),
                record.state().id(),
                history,
                WireRecord.of(record.marc()));
    }
}
