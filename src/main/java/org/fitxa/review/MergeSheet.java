package org.fitxa.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.jspecify.annotations.Nullable;

/** The fields of two duplicate titles side by side, and the one record that a choice among them makes. */
public record MergeSheet(List<Row> rows) {
    /** Standard and control numbers find the record, so the duplicate's are worth keeping beside the winner's. */
    private static final Set<String> NUMBERS = Set.of("015", "016", "017", "020", "022", "024", "028", "035");

    /**
     * {@code line} has the winner's field before and the loser's after.
     *
     * @param exclusive whether only one of the two can stay
     * @param takesLosers whether the loser's field is proposed. The winner's always is
     */
    public record Row(Comparison.Line line, boolean exclusive, boolean takesLosers) {}

    public static MergeSheet of(MarcRecord winner, MarcRecord loser, CataloguingModule module) {
        Set<String> slots = winner.fields().stream().map(MergeSheet::slot).collect(Collectors.toSet());
        Set<Field> kept = Set.copyOf(winner.fields());
        List<Row> rows = new ArrayList<>();
        for (Comparison.Line line : Comparison.of(winner, loser).lines()) {
            Field field = line.latest().field();
            boolean single = field.tag().equals(Leader.TAG)
                    || module.field(field.tag())
                            .filter(definition -> !definition.repeatable())
                            .isPresent();
            boolean adds = !slots.contains(slot(field)) && !field.tag().equals(Leader.TAG);
            rows.add(new Row(
                    line,
                    single && line.before() != null && line.after() != null,
                    line.after() != null
                            && !kept.contains(field)
                            && (adds || (!single && NUMBERS.contains(field.tag())))));
        }
        return new MergeSheet(rows);
    }

    /** The indexes of all the winner's fields. */
    public Set<Integer> winners() {
        return indexes(rows.stream().map(row -> row.line().before()));
    }

    /** The indexes of the loser's fields that are proposed. */
    public Set<Integer> losers() {
        return indexes(
                rows.stream().filter(Row::takesLosers).map(row -> row.line().after()));
    }

    private static Set<Integer> indexes(Stream<Comparison.@Nullable Placed> fields) {
        return fields.filter(Objects::nonNull).map(Comparison.Placed::index).collect(Collectors.toSet());
    }

    /** A record has one main entry, whichever its tag. */
    private static String slot(Field field) {
        return Field.tagMatches("1XX", field.tag()) ? "1XX" : field.tag();
    }

    /** Each set has the indexes of the fields taken from its record. A field that both give is taken once. */
    public MarcRecord merged(MarcRecord winner, Set<Integer> winners, MarcRecord loser, Set<Integer> losers) {
        List<Field> fields = new ArrayList<>(winner.fields().stream()
                .filter(field -> ControlField.STAMPED_TAGS.contains(field.tag()))
                .toList());
        Set<Field> taken = rows.stream()
                .flatMap(row -> chosen(row.line().before(), winners))
                .collect(Collectors.toCollection(HashSet::new));
        for (Row row : rows) {
            chosen(row.line().before(), winners).forEach(fields::add);
            chosen(row.line().after(), losers).filter(taken::add).forEach(fields::add);
        }
        return new MarcRecord((losers.contains(Comparison.LEADER) ? loser : winner).leader(), fields);
    }

    private static Stream<Field> chosen(Comparison.@Nullable Placed placed, Set<Integer> indexes) {
        return Stream.ofNullable(placed)
                .filter(each -> each.index() != Comparison.LEADER && indexes.contains(each.index()))
                .map(Comparison.Placed::field);
    }
}
