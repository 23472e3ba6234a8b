package org.fitxa.catalogue;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Digits;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** The parts of a record that the system owns: 001, 003, 005 and 008/00-05. */
public record SystemFields(String agency) {

    private static final int LONGEST_NUMBER = 200;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private static final DateTimeFormatter LAST_CHANGE =
            DateTimeFormatter.ofPattern("yyyyMMddHHmmss.S").withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter DAY_ENTERED =
            DateTimeFormatter.ofPattern("yyMMdd").withZone(ZoneId.systemDefault());

    /** The number that this network gave the record, when its 003 says that 001 is one. */
    public Optional<Integer> ownNumber(MarcRecord record) {
        return record.control("003").orElse("").strip().equalsIgnoreCase(agency)
                ? record.control("001").flatMap(Titn::parse)
                : Optional.empty();
    }

    /** The record with its 001 taken for this network's number, if it has that form. Another 003 is kept in 035. */
    public MarcRecord claimed(MarcRecord record) {
        if (record.control("001").flatMap(Titn::parse).isEmpty()
                || ownNumber(record).isPresent()) {
            return record;
        }
        return (record.control("003").isPresent() ? keepingForeignNumbers(record) : record)
                .with(new ControlField("003", agency));
    }

    /** The record's control number as a 035 would give it. */
    public static Optional<String> sourceNumber(MarcRecord record) {
        return qualified(record, record.control("001").orElse(""));
    }

    /** A number of the system that the record comes from, as a 035 would give it. */
    public static Optional<String> qualified(MarcRecord record, String number) {
        if (number.isBlank()) {
            return Optional.empty();
        }
        String source = record.control("003").orElse("").strip();
        String whole = Folding.without((source.isEmpty() ? "" : "(" + source + ")") + number.strip(), CONTROL);
        return Optional.of(whole.substring(0, Math.min(whole.length(), LONGEST_NUMBER)));
    }

    public static Optional<String> dayEntered(MarcRecord record) {
        return record.controlField("008").map(field -> field.at(0, 5)).filter(day -> Digits.value(day) >= 0);
    }

    public static String day(Instant instant) {
        return DAY_ENTERED.format(instant);
    }

    /** Moves another system's control numbers to 035, where they can still be found. */
    MarcRecord keepingForeignNumbers(MarcRecord record) {
        MarcRecord kept = record;
        boolean skipOwn = ownNumber(record).isPresent();
        for (Field field : record.fields()) {
            if (field instanceof ControlField control && control.tag().equals("001")) {
                String number =
                        skipOwn ? "" : qualified(record, control.value()).orElse("");
                skipOwn = false;
                if (!number.isEmpty() && !has035(kept, number)) {
                    kept = kept.plus(DataField.of("035", ' ', ' ', new Subfield('a', number)));
                }
            }
        }
        return kept;
    }

    private static boolean has035(MarcRecord record, String number) {
        for (DataField field : record.dataFields("035")) {
            if (field.values("a").contains(number)) {
                return true;
            }
        }
        return false;
    }

    /** The time of a save, with the forms that it takes in 008 and 005. */
    record Moment(Instant instant, String day, ControlField lastChange) {
        static Moment now() {
            Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            return new Moment(now, SystemFields.day(now), new ControlField("005", LAST_CHANGE.format(now)));
        }
    }

    MarcRecord stamped(MarcRecord record, int id, String dayEntered, Moment now) {
        return unstamped(record, dayEntered)
                .plus(new ControlField("001", Titn.format(id)))
                .plus(new ControlField("003", agency))
                .plus(now.lastChange());
    }

    private static MarcRecord unstamped(MarcRecord record, String dayEntered) {
        List<Field> fields = new ArrayList<>(record.fields().size());
        boolean dated = false;
        for (Field field : record.fields()) {
            if (!dated && field instanceof ControlField fixed && fixed.tag().equals("008")) {
                fields.add(fixed.with(0, dayEntered));
                dated = true;
            } else if (!ControlField.STAMPED_TAGS.contains(field.tag())) {
                fields.add(field);
            }
        }
        return record.withFields(fields);
    }

    /** The stored record with what the system has just written in its successor, which is no cataloguer's change. */
    static MarcRecord caughtUp(MarcRecord stored, MarcRecord saved) {
        return saved.controlField("005").map(stored::with).orElse(stored);
    }

    /** Whether two records differ in nothing but what the system owns, and the lengths in the leader. */
    static boolean sameContent(MarcRecord one, MarcRecord other) {
        return content(one).equals(content(other));
    }

    private static MarcRecord content(MarcRecord record) {
        return unstamped(record, "000000")
                .withLeader(record.leader().with(0, "00000").with(10, "2200000").with(20, "4500"));
    }
}
