package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Identifiers;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.SystemFields;
import org.fitxa.catalogue.Titles;
import org.fitxa.catalogue.Titn;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Refusal.Cause;

/** What the catalogue already has of a batch of arriving records, which are all of one kind. */
final class Matches {
    private final SystemFields system;
    private final Set<Identifier.Scheme> schemes;

    private final Map<Integer, StoredRecord> byId = new HashMap<>();
    private final Map<String, StoredRecord> bySourceNumber = new HashMap<>();
    private final Map<Identifier, Set<Integer>> byIdentifier;

    Matches(Sql sql, List<MarcRecord> records, SystemFields system, ImportSettings settings) {
        this.system = system;
        // A record that is added in any case needs to know only whether its TITN is free.
        boolean adds = settings.existing() == ImportSettings.Existing.ADD;
        schemes = adds ? Set.of() : settings.match();
        Kind kind = records.get(0).kind();
        List<Integer> ids = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (MarcRecord record : records) {
            system.ownNumber(record)
                    .ifPresentOrElse(
                            ids::add, () -> SystemFields.sourceNumber(record).ifPresent(numbers::add));
        }
        byIdentifier = Identifiers.find(
                sql,
                records.stream().flatMap(record -> identifiers(record).stream()).toList());
        byIdentifier.values().forEach(ids::addAll);
        Catalogue.byIds(sql, kind, ids).forEach(stored -> byId.put(stored.id(), stored));
        Catalogue.bySourceNumbers(sql, kind, adds ? List.of() : numbers)
                .forEach(stored -> bySourceNumber.putIfAbsent(String.valueOf(stored.sourceNumber()), stored));
    }

    /** The stored record that this one is, if any. A doubtful match is a {@link Refusal}, never a guess. */
    Optional<StoredRecord> of(MarcRecord record) {
        Optional<Integer> own = system.ownNumber(record);
        if (own.isPresent()) {
            return own.map(byId::get).map(stored -> confirmed(stored, record));
        }
        return SystemFields.sourceNumber(record).map(bySourceNumber::get).or(() -> byStandardNumber(record));
    }

    /** A new record may have been given a TITN before the record that had it in the old system was migrated. */
    private static StoredRecord confirmed(StoredRecord stored, MarcRecord record) {
        boolean sameSource = SystemFields.sourceNumber(record).equals(Optional.ofNullable(stored.sourceNumber()));
        boolean sameDay = SystemFields.dayEntered(record).equals(SystemFields.dayEntered(stored.marc()));
        if (!sameSource && !sameDay && !Titles.key(record).equals(Titles.key(stored.marc()))) {
            throw new Refusal(Cause.IN_USE, Message.of("exchange.numberTaken", stored.titn()));
        }
        return stored;
    }

    private Optional<StoredRecord> byStandardNumber(MarcRecord record) {
        if (byIdentifier.isEmpty()) {
            return Optional.empty();
        }
        List<StoredRecord> titles = identifiers(record).stream()
                .flatMap(identifier -> byIdentifier.getOrDefault(identifier, Set.of()).stream())
                .distinct()
                .flatMap(id -> Optional.ofNullable(byId.get(id)).stream())
                .filter(stored -> stored.isVisibleTo(null))
                .toList();
        if (titles.size() > 1) {
            String numbers =
                    titles.stream().map(title -> Titn.format(title.id())).collect(Collectors.joining(", "));
            throw new Refusal(Cause.IN_USE, Message.of("exchange.ambiguous", numbers));
        }
        return titles.stream().findFirst();
    }

    private List<Identifier> identifiers(MarcRecord record) {
        return identifiers(record, schemes);
    }

    static List<Identifier> identifiers(MarcRecord record, Set<Identifier.Scheme> schemes) {
        return schemes.isEmpty() || record.kind() != Kind.BIBLIOGRAPHIC
                ? List.of()
                : Identifier.of(record).stream()
                        .filter(identifier -> schemes.contains(identifier.scheme()))
                        .toList();
    }
}
