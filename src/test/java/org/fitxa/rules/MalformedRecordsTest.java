package org.fitxa.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Language;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Damages the records of the rule cases at random, with a fixed seed. */
class MalformedRecordsTest {
    private static final int RECORDS_PER_FILE = 600;
    private static final List<String> SCRAPS = List.of(
            "",
            " ",
            "(",
            ")",
            "[",
            "]",
            " :",
            "= ",
            ".",
            ",",
            "-",
            "$",
            "\\",
            "{0}",
            "«LK_»",
            "«LK=1»",
            "El ",
            "L'",
            "__",
            "1999",
            "٣",
            "İ",
            "\uD83D\uDCDA",
            "\uD83D",
            "\n",
            "9".repeat(40),
            "a, b. (c-1) ".repeat(400));

    @TestFactory
    Stream<DynamicTest> noRecordMakesARuleOrARepairThrow() {
        return CaseFile.all().stream()
                .map(file -> dynamicTest(file.name(), () -> {
                    Random random = new Random(21);
                    List<MarcRecord> records = new ArrayList<>(file.records().values());
                    file.cases().forEach(each -> records.add(Objects.requireNonNullElse(each.fails(), each.passes())));
                    for (int i = 0; i < RECORDS_PER_FILE; i++) {
                        MarcRecord record = damaged(pick(records, random), pick(records, random), random);
                        verify(file, record, new Context("G0242", i % 2 == 0, pick(records, random)));
                    }
                }));
    }

    private static void verify(CaseFile file, MarcRecord record, Context context) {
        List<Finding> findings = new ArrayList<>(file.rules().check(record, context));
        findings.addAll(file.rules().check(file.module(), record, context));
        for (Finding finding : findings) {
            Place place = finding.place();
            assertThat(finding.message().in(Language.EU)).isNotBlank();
            if (place.field() >= 0) {
                assertThat(record.fields().get(place.field()).tag()).isEqualTo(place.tag());
            }
            Repair repair = finding.repair();
            if (repair != null) {
                MarcRecord once = repair.apply(record);
                assertThat(once).as("%s repairs %s", finding.rule(), record).isNotEqualTo(record);
                assertThat(repair.apply(once)).isEqualTo(once);
            }
        }
        MarcRecord repaired = file.rules().repairAll(file.module(), record, context);
        assertThat(file.rules().check(file.module(), repaired, context))
                .filteredOn(finding -> finding.repair() != null)
                .extracting(finding -> finding.rule() + " " + finding.message().in(Language.EN))
                .as("left to repair in %s", record)
                .isEmpty();
    }

    private static MarcRecord damaged(MarcRecord record, MarcRecord donor, Random random) {
        List<Field> fields = new ArrayList<>(record.fields());
        for (int blows = 1 + random.nextInt(8); blows > 0 && !fields.isEmpty(); blows--) {
            int index = random.nextInt(fields.size());
            Field field = fields.get(index);
            switch (random.nextInt(9)) {
                case 0 -> fields.remove(index);
                case 1 -> fields.add(index, pick(donor.fields(), random));
                case 2 -> fields.set(index, new ControlField(field.tag(), pick(SCRAPS, random)));
                case 3 ->
                    fields.set(
                            index,
                            retagged(
                                    field,
                                    random.nextBoolean()
                                            ? pick(donor.fields(), random).tag()
                                            : pick(SCRAPS, random)));
                default -> fields.set(index, damaged(field, random));
            }
        }
        String leader = record.leader().value();
        return new MarcRecord(new Leader(random.nextInt(8) == 0 ? damaged(leader, random) : leader), fields);
    }

    private static Field retagged(Field field, String tag) {
        return field instanceof DataField data
                ? new DataField(tag, data.ind1(), data.ind2(), data.subfields())
                : new ControlField(tag, ((ControlField) field).value());
    }

    private static Field damaged(Field field, Random random) {
        if (!(field instanceof DataField data)) {
            ControlField control = (ControlField) field;
            return random.nextBoolean()
                    ? control.with(random.nextInt(40), String.valueOf(character(random)))
                    : new ControlField(field.tag(), damaged(control.value(), random));
        }
        List<Subfield> subfields = new ArrayList<>(data.subfields());
        switch (random.nextInt(6)) {
            case 0 -> subfields.clear();
            case 1 -> Collections.shuffle(subfields, random);
            case 2 ->
                subfields.add(
                        random.nextInt(subfields.size() + 1), new Subfield(character(random), pick(SCRAPS, random)));
            case 3 -> {
                return data.withIndicator(1 + random.nextInt(2), character(random));
            }
            default ->
                subfields.replaceAll(old -> random.nextBoolean() ? old.withValue(damaged(old.value(), random)) : old);
        }
        return data.withSubfields(subfields);
    }

    private static String damaged(String text, Random random) {
        int cut = random.nextInt(text.length() + 1);
        String scrap = pick(SCRAPS, random);
        return switch (random.nextInt(4)) {
            case 0 -> scrap + text;
            case 1 -> text + scrap;
            case 2 -> text.substring(0, cut);
            default -> text.substring(0, cut) + scrap + text.substring(cut);
        };
    }

    private static char character(Random random) {
        String characters = "abchnptuvx0124678 #|$Ñ";
        return characters.charAt(random.nextInt(characters.length()));
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
