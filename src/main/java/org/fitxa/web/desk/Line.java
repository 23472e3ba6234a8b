package org.fitxa.web.desk;

import java.util.List;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Field;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.review.Comparison;
import org.fitxa.review.FieldWords;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A line of a comparison, ready to print.
 *
 * @param change same, changed, added or removed
 */
public record Line(
        String tag,
        Text label,
        String change,
        @Nullable Side before,
        @Nullable Side after) {
    /** A field, with what its counterpart lacks marked. */
    public record Side(
            int index, String indicators, boolean indicatorsDiffer, List<FieldWords.Run> runs, boolean fixed) {
        static @Nullable Side of(Comparison.@Nullable Placed own, Comparison.@Nullable Placed other) {
            if (own == null) {
                return null;
            }
            Field counterpart = (other == null ? own : other).field();
            String indicators = FieldWords.indicators(own.field());
            return new Side(
                    own.index(),
                    indicators,
                    !indicators.equals(FieldWords.indicators(counterpart)),
                    FieldWords.against(own.field(), counterpart),
                    own.field() instanceof ControlField);
        }
    }

    static Line of(Comparison.Line line, CataloguingModule module) {
        String tag = line.latest().field().tag();
        return new Line(
                tag,
                module.field(tag).map(FieldDefinition::label).orElse(Names.plain("")),
                line.isSame() ? "same" : line.before() == null ? "added" : line.after() == null ? "removed" : "changed",
                Side.of(line.before(), line.after()),
                Side.of(line.after(), line.before()));
    }

    static List<Line> all(Comparison comparison, CataloguingModule module) {
        return comparison.lines().stream().map(line -> of(line, module)).toList();
    }

    public boolean differs() {
        return !change.equals("same");
    }

    public Text changeLabel() {
        return Message.of("history.change." + change);
    }
}
