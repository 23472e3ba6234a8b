package org.fitxa.rules.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Position;
import org.fitxa.rules.Context;
import org.fitxa.rules.Place;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A record being checked, indexed by tag. Empty subfields, and fields that have no others, count as absent: a
 * worksheet is full of them.
 */
public final class Sheet {
    private final Practice practice;
    private final MarcRecord record;
    private final Context context;
    private final Row leader;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, List<Row>> byTag = new HashMap<>(64);
    private final BitSet present = new BitSet(1000);
    private final Map<Object, Object> answers = new HashMap<>();
    private final @Nullable String language;

    public Sheet(Practice practice, MarcRecord record, Context context) {
        this.practice = practice;
        this.record = record;
        this.context = context;
        leader = new Row(
                practice,
                record.leader(),
                -1,
                new ControlField(Leader.TAG, record.leader().value()));
        for (int i = 0; i < record.fields().size(); i++) {
            Row row = new Row(practice, record.leader(), i, record.fields().get(i));
            if (!row.isEmpty()) {
                rows.add(row);
                if (row.number() >= 0) {
                    present.set(row.number());
                }
                byTag.computeIfAbsent(row.tag(), tag -> new ArrayList<>(2)).add(row);
            }
        }
        byTag.put(Leader.TAG, List.of(leader));
        List<Value> stated =
                rows("040").isEmpty() ? List.of() : rows("040").get(0).values("b");
        language =
                !stated.isEmpty() && practice.languages().contains(stated.get(0).text())
                        ? stated.get(0).text()
                        : null;
    }

    public MarcRecord record() {
        return record;
    }

    public Context context() {
        return context;
    }

    /** 040 $b, when it is one of the profile's cataloguing languages. */
    public @Nullable String language() {
        return language;
    }

    /** The answer to a question that many rules ask, worked out only the first time. */
    public <T> T once(Function<Sheet, T> question, Class<T> type) {
        Object answer = answers.get(question);
        if (answer == null) {
            answer = question.apply(this);
            answers.put(question, answer);
        }
        return type.cast(answer);
    }

    /** Whether a field has one of these tags, given as numbers. */
    public boolean hasAny(BitSet numbers) {
        return present.intersects(numbers);
    }

    /** Another record, read under the same module. */
    public Sheet of(MarcRecord other) {
        return new Sheet(practice, other, Context.NONE);
    }

    /** The fields, without the leader. */
    public List<Row> rows() {
        return rows;
    }

    public List<Row> rows(String tag) {
        return byTag.getOrDefault(tag, List.of());
    }

    /** The first field with this tag, even an empty one, or else the place of a missing field. */
    public Place placeOf(String tag) {
        List<Field> fields = record.fields();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).tag().equals(tag)) {
                return Place.of(tag, i);
            }
        }
        return Place.of(tag, -1);
    }

    /** A place as a cataloguer says it: T245 «c», T008/06 (Type of date). */
    public Text name(Place place) {
        return reader -> named(place).in(reader);
    }

    private Text named(Place place) {
        boolean inLeader = place.field() < 0 && place.tag().equals(Leader.TAG);
        Text field = inLeader ? Message.of("rules.place.leader") : reader -> "T" + place.tag();
        if (place.indicator() > 0) {
            return Message.of("rules.place.indicator" + place.indicator(), field);
        }
        if (place.subfield() >= 0 && record.fields().get(place.field()) instanceof DataField data) {
            return Message.of(
                    "rules.place.subfield",
                    field,
                    data.subfields().get(place.subfield()).code());
        }
        if (place.first() < 0) {
            return field;
        }
        Row row = inLeader
                ? leader
                : new Row(
                        practice,
                        record.leader(),
                        place.field(),
                        record.fields().get(place.field()));
        String numbers = Position.name(place.first(), place.last());
        return Optional.ofNullable(row.coding())
                .flatMap(coding -> coding.label(place.first(), place.last()))
                .map(label -> Message.of("rules.place.namedPosition", field, numbers, label))
                .orElseGet(() -> Message.of("rules.place.position", field, numbers));
    }
}
