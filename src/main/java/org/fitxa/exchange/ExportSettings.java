package org.fitxa.exchange;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.fitxa.catalogue.Folding;
import org.fitxa.formats.Format;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/**
 * Which records an export has, and in what form.
 *
 * @param library only what this library holds, or empty for the whole network
 * @param since only what has changed from this day on, deleted records included; or empty
 * @param standard as other systems expect MARC 21, rather than as stored
 */
public record ExportSettings(
        Kind kind, String library, String since, boolean withHoldings, boolean standard, Format format) {
    public ExportSettings {
        try {
            if (!since.isEmpty() && LocalDate.parse(since).getYear() > 9999) {
                throw new DateTimeException(since);
            }
        } catch (DateTimeException e) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("exchange.badDay", Folding.cut(since, 30)));
        }
        if (kind == Kind.AUTHORITY && !library.isEmpty()) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("exchange.authoritiesOfLibrary"));
        }
    }

    Optional<Instant> start() {
        return since.isEmpty()
                ? Optional.empty()
                : Optional.of(LocalDate.parse(since)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant());
    }
}
