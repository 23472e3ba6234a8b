package org.fitxa.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Records;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every built-in profile. */
class BuiltInProfilesTest {
    private static final List<Named<Profile>> PROFILES = Stream.of("euskadi", "galicia", "marc21")
            .map(name -> Named.of(name, Profile.load(name)))
            .toList();

    static List<Named<Profile>> profiles() {
        return PROFILES;
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void everyWorksheetBelongsToItsModuleAndKeepsItsDefinitions(Profile profile) {
        for (CataloguingModule module : profile.modules()) {
            for (String language : profile.languages()) {
                MarcRecord blank = module.worksheet().start("XX-1", language);
                assertThat(profile.moduleFor(blank).id()).isEqualTo(module.id());
                assertThat(blank.control("008")).as(module.id()).isPresent();
                blank.fields().forEach(field -> assertDefined(module, blank, field));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "euskadi, c, am, monographs",
        "euskadi, c, as, serials",
        "euskadi, c, ai, serials",
        "euskadi, c, gm, videos",
        "euskadi, c, mm, computer-files",
        "euskadi, c, jm, sound-recordings",
        "euskadi, c, em, maps",
        "euskadi, c, pc, monographs",
        "euskadi, c, z#, authorities",
        "euskadi, c, y#, holdings",
        "marc21, i, am, books",
        "marc21, i, pc, books",
        "marc21, i, ai, continuing-resources",
        "marc21, i, ms, computer-files",
        "marc21, i, cm, music",
        "marc21, i, km, visual-materials",
        "marc21, i, es, maps"
    })
    void theLeaderChoosesTheModule(String name, String form, String typeAndLevel, String module) {
        Profile profile = PROFILES.stream()
                .filter(named -> named.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getPayload();

        assertThat(profile.moduleFor(Records.record("00000n" + typeAndLevel + " a2200000 " + form + " 4500"))
                        .id())
                .isEqualTo(module);
    }

    private static void assertDefined(CataloguingModule module, MarcRecord blank, Field field) {
        String where = module.id() + " " + field.tag();
        FieldDefinition definition = module.field(field.tag()).orElseThrow(() -> new AssertionError(where));
        if (field instanceof ControlField fixed) {
            module.layout(fixed, blank.leader()).ifPresent(layout -> assertCoded(where, fixed.value(), layout));
        } else if (field instanceof DataField data) {
            assertThat(definition.ind1().allows(String.valueOf(data.ind1())))
                    .as(where)
                    .isTrue();
            assertThat(definition.ind2().allows(String.valueOf(data.ind2())))
                    .as(where)
                    .isTrue();
            data.subfields()
                    .forEach(subfield ->
                            assertThat(definition.subfields()).as(where).containsKey(subfield.code()));
        }
    }

    private static void assertCoded(String where, String value, Layout layout) {
        assertThat(value).as(where).hasSize(layout.length());
        for (Position position : layout.positions()) {
            if (position.length() == 1
                    && !position.obsolete()
                    && !position.codes().all().isEmpty()) {
                assertThat(position.codes().current())
                        .as("%s/%s", where, position.name())
                        .extracting(Code::value)
                        .contains(value.substring(position.first(), position.last() + 1));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void everyLabelReadsInEveryLanguage(Profile profile) {
        List<Text> labels = new ArrayList<>(List.of(profile.label()));
        for (CataloguingModule module : profile.modules()) {
            List<Codes> choices = new ArrayList<>();
            labels.add(module.label());
            module.tables().values().forEach(table -> labels.add(table.label()));
            for (FieldDefinition field : module.fields().values()) {
                labels.add(field.label());
                field.subfields().values().forEach(subfield -> labels.add(subfield.label()));
                choices.addAll(List.of(field.ind1(), field.ind2()));
            }
            module.layouts().values().forEach(layout -> layout.positions().forEach(each -> choices.add(each.codes())));
            for (Codes codes : choices) {
                labels.add(codes.label());
                codes.all().forEach(code -> labels.add(code.label()));
            }
        }
        for (Language language : Language.values()) {
            assertThat(labels).noneMatch(label -> label.in(language).isBlank());
        }
    }

    /** Such a label has no earlier one to fall back on. */
    @ParameterizedTest
    @MethodSource("profiles")
    void whatMarc21LacksIsLabelledInBasqueSpanishAndEnglish(Profile profile) {
        for (CataloguingModule module : profile.modules()) {
            Map<String, FieldDefinition> standard =
                    BaseDefinition.of(module.kind()).fields();
            List<Node> labels = new ArrayList<>();
            for (Node layer : module.layers()) {
                layer.find("label").ifPresent(labels::add);
                layer.entries("tables").values().forEach(table -> labels.add(table.get("label")));
                layer.entries("fields").forEach((tag, field) -> {
                    FieldDefinition known = standard.get(tag);
                    field.find("label").filter(label -> known == null).ifPresent(labels::add);
                    field.entries("labels").forEach((element, label) -> {
                        if (known == null || !defines(known, element)) {
                            labels.add(label);
                        }
                    });
                });
            }
            labels.forEach(label -> assertThat(label.texts()).containsKeys("eu", "es", "en"));
        }
    }

    private static boolean defines(FieldDefinition field, String element) {
        if (element.startsWith("$")) {
            return field.subfields().containsKey(element.charAt(1));
        }
        Codes codes = field.indicator(element.charAt(3) - '0');
        return !element.contains("=")
                || Code.expand(element.substring(5)).stream()
                        .allMatch(value -> codes.find(value).isPresent());
    }
}
