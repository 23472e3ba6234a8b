package org.fitxa.holdings;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** No two holdings records of the network have the same barcode. */
public final class Barcodes {
    public static final int LONGEST = 100;

    /** A lock for each barcode could fill PostgreSQL's lock table, so barcodes share these. */
    private static final int LOCKS = 64;

    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}]+");

    /** The record that has a barcode. {@code title} is 0 when it is unattached. */
    public record Bearer(int holding, int title, String library) {}

    private Barcodes() {}

    /** A scanner follows Caps Lock, and a label may be printed in groups, so neither case nor spaces count. */
    public static String key(String barcode) {
        return BLANKS.matcher(barcode).replaceAll("").toUpperCase(Locale.ROOT);
    }

    /** That of the copy in 852 $p, and then those of its volumes. */
    public static List<String> of(MarcRecord holding) {
        return Stream.of("852", "863", "864", "865", "876", "877", "878")
                .flatMap(tag -> holding.dataFields(tag).stream())
                .flatMap(field -> field.values("p").stream())
                .map(Barcodes::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }

    /** Who has each of these {@link #key}s, drafts included. */
    public static Map<String, Bearer> find(Sql sql, Collection<String> keys) {
        Map<String, Bearer> found = new HashMap<>();
        sql.each(
                "select b.barcode, h.id, h.bib, h.library from barcode b join holding h on h.id = b.holding"
                        + " where b.barcode = any(?)",
                row -> Map.entry(row.getString(1), new Bearer(row.getInt(2), row.getInt(3), row.getString(4))),
                entry -> found.put(entry.getKey(), entry.getValue()),
                (Object) keys.toArray(String[]::new));
        return found;
    }

    /** The title that a published copy with this barcode belongs to, if there is one. */
    public static List<Integer> titles(Sql sql, String barcode) {
        return sql.list(
                "select h.bib from barcode b join holding h on h.id = b.holding where b.barcode = ? and not h.draft and h.bib is not null",
                row -> row.getInt(1),
                key(barcode));
    }

    /** Refuses each write that takes the barcode of another record, stored or earlier in the batch. */
    static void keepUnique(Sql sql, List<Write> writes) {
        Map<Write, List<String>> claims = new LinkedHashMap<>();
        writes.forEach(write -> claims.put(write, of(write.marc())));
        List<String> all = claims.values().stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return;
        }
        // A concurrent save of one of them waits here, and then finds it taken. The order rules out a deadlock.
        sql.run(
                "select pg_advisory_xact_lock(hashtext('barcode'), lock) from unnest(?) lock",
                all.stream()
                        .mapToInt(key -> Math.floorMod(key.hashCode(), LOCKS))
                        .distinct()
                        .sorted()
                        .toArray());
        Map<String, Bearer> stored = find(sql, all);
        Set<String> taken = new HashSet<>();
        claims.forEach((write, keys) -> keys.stream()
                .flatMap(key -> objection(key, write.id(), stored.get(key), taken).stream())
                .findFirst()
                .ifPresentOrElse(refusal -> write.refuse(refusal.why(), refusal.text()), () -> taken.addAll(keys)));
    }

    private static Optional<Refusal> objection(String key, int claimant, @Nullable Bearer bearer, Set<String> taken) {
        if (key.length() > LONGEST) {
            return Optional.of(new Refusal(
                    Refusal.Cause.UNSTORABLE, Message.of("holdings.longBarcode", Folding.cut(key, 20), LONGEST)));
        }
        if (bearer != null && bearer.holding() != claimant) {
            Text whose = bearer.title() == 0
                    ? Message.of("holdings.barcodeTakenUnattached", key, Titn.format(bearer.holding()))
                    : Message.of(
                            "holdings.barcodeTaken", key, Titn.format(bearer.holding()), Titn.format(bearer.title()));
            return Optional.of(new Refusal(Refusal.Cause.IN_USE, whose));
        }
        return taken.contains(key)
                ? Optional.of(new Refusal(Refusal.Cause.IN_USE, Message.of("holdings.barcodeTwice", key)))
                : Optional.empty();
    }
}
