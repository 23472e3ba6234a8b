package org.fitxa.exchange.protocol;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/**
 * Where a harvest stands. Titles come in the order of their numbers, so one that changes meanwhile comes once, and a
 * resumption token is good for ever, on any server.
 *
 * @param before the first second that is too late
 * @param after the number of the last title that was sent
 */
record OaiHarvest(String prefix, String set, Instant from, Instant before, int after) {
    private static final Pattern TOKEN =
            Pattern.compile("(\\w+)!([\\w.-]*)!(-?[0-9]{1,12})!(-?[0-9]{1,12})!([0-9]{1,8})");
    private static final Pattern DATESTAMP =
            Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?");
    private static final Instant NEVER = Instant.parse("9999-12-31T00:00:00Z");
    private static final int DAY_LENGTH = 10;

    static OaiHarvest of(Map<String, String> arguments) {
        String token = arguments.get("resumptionToken");
        if (token != null) {
            Matcher parts = TOKEN.matcher(token);
            if (!parts.matches() || !Oai.FORMATS.contains(parts.group(1))) {
                throw new OaiError("badResumptionToken", "The token is not one of this repository's.");
            }
            return new OaiHarvest(
                    parts.group(1),
                    parts.group(2),
                    second(parts.group(3)),
                    second(parts.group(4)),
                    Integer.parseInt(parts.group(5)));
        }
        String from = arguments.get("from");
        String until = arguments.get("until");
        Instant first = from == null ? Instant.EPOCH : instant(from);
        Instant before = until == null
                ? NEVER
                : instant(until).plus(until.length() == DAY_LENGTH ? Duration.ofDays(1) : Duration.ofSeconds(1));
        if (from != null && until != null && (from.length() != until.length() || !first.isBefore(before))) {
            throw OaiError.badArgument("from and until must have the same granularity, and from must not be later.");
        }
        return new OaiHarvest(
                arguments.getOrDefault("metadataPrefix", ""), arguments.getOrDefault("set", ""), first, before, 0);
    }

    private static Instant second(String digits) {
        return Instant.ofEpochSecond(Math.max(0, Math.min(Long.parseLong(digits), NEVER.getEpochSecond())));
    }

    private static Instant instant(String datestamp) {
        try {
            if (DATESTAMP.matcher(datestamp).matches()) {
                return Instant.parse(datestamp.length() == DAY_LENGTH ? datestamp + "T00:00:00Z" : datestamp);
            }
        } catch (DateTimeException e) {
            throw OaiError.badArgument(datestamp + " is no date.");
        }
        throw OaiError.badArgument(datestamp + " is not YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ.");
    }

    String tokenAfter(int last) {
        return String.join(
                "!",
                prefix,
                set,
                String.valueOf(from.getEpochSecond()),
                String.valueOf(before.getEpochSecond()),
                String.valueOf(last));
    }

    /** Deleted ones too. */
    List<StoredRecord> next(Sql sql, int most) {
        // The best index depends on how narrow the dates are.
        sql.run("set local plan_cache_mode = force_custom_plan");
        List<Integer> ids = sql.list(
                "select id from record where kind = 'bibs' and state <> 'draft' and id > ? and saved_at >= ? and saved_at < ? and ? in ('', module) order by id limit ?",
                row -> row.getInt(1),
                after,
                from,
                before,
                set,
                most);
        return Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, ids).stream()
                .sorted(Comparator.comparingInt(StoredRecord::id))
                .toList();
    }
}
