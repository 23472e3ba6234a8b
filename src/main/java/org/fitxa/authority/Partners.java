package org.fitxa.authority;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Works out which authority each of some arriving or edited ones is to be paired with. */
final class Partners {
    /** An authority on its way in. {@code id} is 0 until it has a number here. */
    record Arriving(int id, MarcRecord marc, @Nullable String number) {}

    /** Its other half, if it has one; or why the one that it names cannot be. */
    record Choice(@Nullable Authority partner, @Nullable Text fault) {
        static final Choice NONE = new Choice(null, null);
    }

    private final Auto auto;
    private final boolean imported;
    private final Lookup lookup;
    private final List<Authority> others;
    private final Set<Integer> claimed = new HashSet<>();

    Partners(Batch batch, Auto auto, List<Arriving> records) {
        Sql sql = batch.sql();
        this.auto = auto;
        imported = batch.reason() == Reason.IMPORT;
        List<TwinField> pointers = records.stream()
                .flatMap(each -> TwinField.of(each.marc(), auto).stream())
                .toList();
        lookup = new Lookup(
                sql,
                pointers.stream().map(pointer -> pointer.heading().key()).toList(),
                Stream.concat(
                                pointers.stream().map(TwinField::linked),
                                records.stream().map(Arriving::id))
                        .filter(id -> id != 0)
                        .toList());
        others = sql.list(
                "select " + Authority.COLUMNS
                        + " from authority a where twin is null and (number = any(?) or wanted_key = any(?))",
                Authority::read,
                pointers.stream()
                        .flatMap(pointer -> pointer.sourceNumber().stream())
                        .toArray(String[]::new),
                records.stream().map(each -> Heading.of(each.marc()).key()).toArray(String[]::new));
    }

    boolean exists(int id) {
        return lookup.byId(id).isPresent();
    }

    Optional<Authority> presentTwin(Arriving record) {
        return lookup.byId(record.id()).filter(own -> own.id() == record.id()).flatMap(lookup::twinOf);
    }

    /** For a record with a 7XX. */
    Choice named(Arriving record, TwinField pointer) {
        String key = pointer.heading().key();
        Optional<Authority> linked = lookup.byId(pointer.linked());
        if (linked.isPresent() && (key.isEmpty() || lookup.isFormOf(linked.get().id(), key))) {
            return judged(record, linked.get());
        }
        List<Authority> found = lookup.withHeading(pointer.heading()).stream()
                .filter(other -> other.id() != record.id())
                .toList();
        String number = pointer.sourceNumber().orElse(null);
        if (found.isEmpty()) {
            // The text of a 7XX is a copy. It does not part a pair, nor keep apart two that name each other by number.
            return linked.filter(other -> other.twin() == record.id() && record.id() != 0)
                    .or(() -> others.stream()
                            .filter(other ->
                                    number != null && number.equals(other.number()) && fault(record, other) == null)
                            .filter(other -> key.isEmpty() || wants(other, record))
                            .findFirst())
                    .map(other -> judged(record, other))
                    .orElse(Choice.NONE);
        }
        for (Predicate<Authority> better : List.<Predicate<Authority>>of(
                other -> fault(record, other) == null,
                other -> other.twin() != 0 && other.twin() == record.id(),
                other -> number != null && number.equals(other.number()),
                other -> wants(other, record))) {
            found = found.stream().anyMatch(better)
                    ? found.stream().filter(better).toList()
                    : found;
        }
        Authority first = found.get(0);
        if (fault(record, first) == null
                && (found.size() > 1 || (first.wantedKey() != null && !wants(first, record)))) {
            return new Choice(
                    null,
                    Message.of(
                            found.size() > 1 ? "auto.pair.several" : "auto.pair.namesAnother",
                            first.text(),
                            first.titn()));
        }
        return judged(record, first);
    }

    /** For a record without one: the one authority whose 7XX has been waiting for it. */
    Choice awaiting(Arriving record) {
        List<Authority> waiting = others.stream()
                .filter(other ->
                        Heading.of(record.marc()).key().equals(other.wantedKey()) && fault(record, other) == null)
                .toList();
        return waiting.size() == 1 ? judged(record, waiting.get(0)) : Choice.NONE;
    }

    private static boolean wants(Authority other, Arriving record) {
        return Heading.of(record.marc()).key().equals(other.wantedKey())
                || (record.number() != null && record.number().equals(other.wantedNumber()));
    }

    Choice judged(Arriving record, Authority other) {
        Text fault = fault(record, other);
        if (fault != null) {
            // An installed genre gives way to the record that arrives, and is then no obstacle.
            return imported && Math.max(other.id(), other.twin()) > Titn.INSTALLED
                    ? Choice.NONE
                    : new Choice(null, fault);
        }
        claimed.add(other.id());
        return new Choice(other, null);
    }

    boolean isClaimed(int id) {
        return claimed.contains(id);
    }

    private @Nullable Text fault(Arriving record, Authority other) {
        Pairing pairing = auto.pairing();
        String type = Heading.of(record.marc()).type();
        String language = pairing.languageOf(record.marc());
        String key = null;
        if (other.id() == record.id()) {
            key = "auto.pair.itself";
        } else if (!type.equals(other.type())) {
            key = "auto.pair.types";
        } else if (!pairing.has(language) || !pairing.has(other.language())) {
            key = "auto.pair.noLanguage";
        } else if (language.equals(other.language())) {
            key = "auto.pair.oneLanguage";
        } else if ((other.twin() != 0 && other.twin() != record.id()) || claimed.contains(other.id())) {
            key = "auto.pair.taken";
        }
        return key == null
                ? null
                : Message.of(
                        key, other.text(), other.titn(), other.type(), type, String.join(", ", pairing.languages()));
    }
}
