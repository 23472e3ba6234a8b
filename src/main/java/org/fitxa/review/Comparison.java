package org.fitxa.review;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Two records side by side, field by field, without the fields that every save stamps. The leader comes first. */
public record Comparison(List<Line> lines) {
    public static final int LEADER = -1;

    /** Beyond so many pairs of changed fields, looking for the likest is not worth the wait. */
    private static final int MOST_WEIGHED = 2_500;

    /** How alike two fields in different places must be to count as one. */
    private static final double SAME_FIELD = 0.4;

    /** A field and its index in its record. */
    public record Placed(int index, Field field) {}

    /** One field as it was and as it is. Either may be missing, but not both. */
    public record Line(@Nullable Placed before, @Nullable Placed after) {
        /** The field as it is, or as it was when it went. */
        public Placed latest() {
            return after != null ? after : Objects.requireNonNull(before);
        }

        public boolean isSame() {
            return before != null && after != null && before.field().equals(after.field());
        }
    }

    public static Comparison of(MarcRecord before, MarcRecord after) {
        List<Placed> old = placed(before);
        List<Placed> now = placed(after);
        List<Line> lines = new ArrayList<>();
        BitSet gone = new BitSet();
        BitSet come = new BitSet();
        for (AbstractDelta<Field> delta : DiffUtils.diff(
                        fields(old), fields(now), new MyersDiffWithLinearSpace<Field>())
                .getDeltas()) {
            gone.set(
                    delta.getSource().getPosition(),
                    delta.getSource().getPosition() + delta.getSource().size());
            come.set(
                    delta.getTarget().getPosition(),
                    delta.getTarget().getPosition() + delta.getTarget().size());
        }
        // A removal and an addition side by side come as two differences, and are one stretch to pair.
        int i = 0;
        int j = 0;
        while (i < old.size() || j < now.size()) {
            int oldEnd = gone.nextClearBit(i);
            int newEnd = come.nextClearBit(j);
            pair(old.subList(i, oldEnd), now.subList(j, newEnd), lines);
            if (oldEnd < old.size()) {
                lines.add(new Line(old.get(oldEnd), now.get(newEnd)));
            }
            i = oldEnd + 1;
            j = newEnd + 1;
        }
        return new Comparison(lines);
    }

    /** Takes the likest two fields with one tag for an edit, and does the same above and below them. */
    private static void pair(List<Placed> old, List<Placed> now, List<Line> lines) {
        int bestOld = -1;
        int bestNew = -1;
        if (old.size() * now.size() <= MOST_WEIGHED) {
            List<Set<FieldWords.Run>> oldWords = words(old);
            List<Set<FieldWords.Run>> newWords = words(now);
            double best = -1;
            for (int i = 0; i < old.size(); i++) {
                for (int j = 0; j < now.size(); j++) {
                    boolean sameTag =
                            old.get(i).field().tag().equals(now.get(j).field().tag());
                    double likeness = sameTag ? FieldWords.likeness(oldWords.get(i), newWords.get(j)) : -1;
                    if (likeness > best) {
                        best = likeness;
                        bestOld = i;
                        bestNew = j;
                    }
                }
            }
        }
        if (bestOld < 0) {
            interleave(old, now, lines);
            return;
        }
        pair(old.subList(0, bestOld), now.subList(0, bestNew), lines);
        lines.add(new Line(old.get(bestOld), now.get(bestNew)));
        pair(old.subList(bestOld + 1, old.size()), now.subList(bestNew + 1, now.size()), lines);
    }

    /** By their tags, keeping the order of each side. */
    private static void interleave(List<Placed> old, List<Placed> now, List<Line> lines) {
        int i = 0;
        int j = 0;
        while (i < old.size() || j < now.size()) {
            int order = i == old.size()
                    ? 1
                    : j == now.size()
                            ? -1
                            : old.get(i)
                                    .field()
                                    .tag()
                                    .compareTo(now.get(j).field().tag());
            lines.add(new Line(order <= 0 ? old.get(i++) : null, order >= 0 ? now.get(j++) : null));
        }
    }

    /** Where the field that had this index is now, though it was edited or moved. */
    public Optional<Integer> follow(int index) {
        Optional<Line> own = lines.stream()
                .filter(line -> line.before() != null && line.before().index() == index)
                .findFirst();
        return own.map(Line::before)
                .flatMap(was -> lines.stream()
                        .filter(line -> !own.get().isSame() && !line.isSame())
                        .flatMap(line -> Stream.ofNullable(line.after()))
                        .filter(moved -> moved.field().equals(was.field()))
                        .findFirst())
                .or(() -> own.map(Line::after))
                .or(() -> own.map(Line::before).flatMap(this::likestAdded))
                .map(Placed::index);
    }

    /** A field that was both moved and edited looks like one removed and another added. */
    private Optional<Placed> likestAdded(Placed was) {
        Set<FieldWords.Run> words = Set.copyOf(FieldWords.words(was.field()));
        ToDoubleFunction<Placed> likeness =
                other -> FieldWords.likeness(words, Set.copyOf(FieldWords.words(other.field())));
        return lines.stream()
                .filter(line -> line.before() == null)
                .map(Line::latest)
                .filter(other ->
                        other.field().tag().equals(was.field().tag()) && likeness.applyAsDouble(other) >= SAME_FIELD)
                .max(Comparator.comparingDouble(likeness));
    }

    public long changes() {
        return lines.stream().filter(line -> !line.isSame()).count();
    }

    private static List<Placed> placed(MarcRecord record) {
        // The lengths in a leader belong to a file, and say nothing about the record.
        Leader leader = record.leader().with(0, "00000").with(12, "00000");
        List<Placed> placed =
                new ArrayList<>(List.of(new Placed(LEADER, new ControlField(Leader.TAG, leader.value()))));
        for (int i = 0; i < record.fields().size(); i++) {
            if (!ControlField.STAMPED_TAGS.contains(record.fields().get(i).tag())) {
                placed.add(new Placed(i, record.fields().get(i)));
            }
        }
        return placed;
    }

    private static List<Field> fields(List<Placed> placed) {
        return placed.stream().map(Placed::field).toList();
    }

    private static List<Set<FieldWords.Run>> words(List<Placed> placed) {
        return placed.stream()
                .map(each -> Set.copyOf(FieldWords.words(each.field())))
                .toList();
    }
}
