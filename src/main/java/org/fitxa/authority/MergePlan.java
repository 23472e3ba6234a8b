package org.fitxa.authority;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What merging one authority into another does. Pairs merge half by half, each into the winner of its language.
 *
 * @param adopted the loser's twin, when the winner has none: it becomes the winner's
 * @param titles how many titles change
 * @param versions the versions that the plan was made from, as a text that a form can carry
 */
public record MergePlan(
        Authority winner, List<Step> steps, @Nullable Authority adopted, long titles, String versions) {
    /** One record that stays, as it will be, and those that go into it. */
    public record Step(Authority winner, int version, MarcRecord merged, List<StoredRecord> losers) {}

    static MergePlan of(Sql sql, int loserId, int winnerId, Auto auto) {
        Authority loser = Authority.require(sql, loserId);
        Authority winner = Authority.require(sql, winnerId);
        if (!loser.type().equals(winner.type())) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("auto.merge.types", loser.type(), winner.type()));
        }
        if (loser.concept() == winner.concept()) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("auto.merge.same"));
        }
        Map<Integer, Authority> all = new TreeMap<>(Authority.withTwins(sql, List.of(loserId, winnerId)));
        Map<Integer, StoredRecord> records = new TreeMap<>();
        Catalogue.byIds(sql, Kind.AUTHORITY, all.keySet()).forEach(record -> records.put(record.id(), record));
        Optional<Authority> winnersTwin = Optional.ofNullable(all.get(winner.twin()));
        Authority losersTwin = all.get(loser.twin());
        Authority adopted = winnersTwin.isEmpty() && loser.language().equals(winner.language()) ? losersTwin : null;

        Map<Authority, List<StoredRecord>> losers = new LinkedHashMap<>();
        Stream.concat(Stream.of(loser), Stream.ofNullable(adopted == null ? losersTwin : null))
                .forEach(half -> losers.computeIfAbsent(
                                winnersTwin
                                        .filter(twin -> twin.language().equals(half.language()))
                                        .orElse(winner),
                                key -> new ArrayList<>())
                        .add(records.get(half.id())));
        List<Step> steps = new ArrayList<>();
        losers.forEach((kept, gone) -> {
            StoredRecord record = Objects.requireNonNull(records.get(kept.id()));
            steps.add(new Step(kept, record.version(), merged(record.marc(), gone), gone));
        });
        return new MergePlan(
                winner,
                steps,
                adopted,
                Uses.count(sql, adopted == null ? List.of(loser.id(), loser.twin()) : all.keySet()),
                records.values().stream()
                        .map(record -> record.id() + "." + record.version())
                        .collect(Collectors.joining("-")));
    }

    /** The loser's heading becomes a variant. Its numbers, variants, references and notes come along. */
    private static MarcRecord merged(MarcRecord winner, List<StoredRecord> losers) {
        Set<Object> present = new HashSet<>();
        present.add(identity(Heading.of(winner).field('4')));
        present.add(identity(Heading.of(winner).field('5')));
        losers.forEach(loser -> present.add(identity(Heading.of(loser.marc()).field('5'))));
        Set<Object> selves = Set.copyOf(present);
        MarcRecord merged = winner.withFields(winner.fields().stream()
                .filter(field -> !(field instanceof DataField data
                        && data.tag().startsWith("5")
                        && selves.contains(identity(data))))
                .toList());
        merged.dataFields("XXX").forEach(field -> present.add(identity(field)));
        for (StoredRecord loser : losers) {
            List<DataField> carried =
                    new ArrayList<>(List.of(Heading.of(loser.marc()).field('4')));
            Stream.of("024", "035", "4XX", "5XX", "6XX")
                    .forEach(tags -> carried.addAll(loser.marc().dataFields(tags)));
            for (DataField field : carried) {
                merged = present.add(identity(field)) ? merged.plus(field) : merged;
            }
        }
        return merged;
    }

    private static Object identity(DataField field) {
        return field.tag().startsWith("4") || field.tag().startsWith("5")
                ? field.tag() + Heading.in(field).key()
                : field;
    }
}
