package org.fitxa.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.marc.Kind;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Our tables against independent definitions of MARC 21. Both sides become sets of facts: {@code 245} (the field
 * exists), {@code 650:R} (it repeats), {@code 245$a}, {@code 245$n:R} and {@code 245/1=0} (an indicator value).
 */
class BaseDefinitionTest {
    /** The facts that only one side has, as a pattern that must match at least one. */
    private record Difference(String facts, String reason) {}

    private static final String NEWER = "the Library of Congress field list has it, and the Avram schema does not";
    private static final Difference ALTERNATE_SCRIPT = new Difference(
            "(ours|theirs) 880[$/].*", "880 takes its partner's indicators and subfields, so we allow any, repeated");
    private static final Difference LOCAL = new Difference("ours [05]90.*", "local fields that imports often have");

    private static final Map<Kind, List<Difference>> DELIBERATE = Map.of(
            Kind.BIBLIOGRAPHIC,
            List.of(
                    ALTERNATE_SCRIPT,
                    LOCAL,
                    new Difference("ours 00[78](:R)?", "Avram lists these by material"),
                    new Difference("ours 8(4[1-5]|5[3-5]|6[3-8]|7[6-8]).*", "Avram omits embedded holdings"),
                    new Difference("theirs 440.*", "obsolete since 2008"),
                    new Difference("(ours|theirs) 886\\$.*", "the foreign field's subfields may have any code"),
                    new Difference("ours (028/1=6|046/1=[123]|(383|588)/1=[01])", NEWER),
                    new Difference("ours (082|083|341|506|540)\\$[01](:R)?", NEWER),
                    new Difference("ours (0[67]0\\$6|(508|511)\\$3|(580|773|774|787)\\$5)", NEWER),
                    new Difference("ours (017\\$[i8]|222\\$[b8]|242\\$n|245\\$z|260\\$d)(:R)?", NEWER),
                    new Difference("ours (381\\$[i4]|542\\$[k8]|64[78]\\$[e4])(:R)?", NEWER)),
            Kind.AUTHORITY,
            List.of(
                    ALTERNATE_SCRIPT,
                    LOCAL,
                    new Difference("ours (008|042\\$a(:R)?|383/1=[01])", NEWER),
                    new Difference("ours (08[23]\\$[01]|(368|376|381)\\$[i4])(:R)?", NEWER)),
            Kind.HOLDINGS,
            List.of(
                    ALTERNATE_SCRIPT,
                    new Difference("ours (00[478]|655).*", "Avram omits the field"),
                    new Difference("ours 8[67][678][$/].*|theirs 86[678]/2=#", "Avram has only the field's name"),
                    new Difference("ours (017\\$[i8]|845\\$[01])(:R)?", "as in the bibliographic format"),
                    new Difference("theirs (85[34]/.=#|855/.=[0-3])", "Avram pools 853-855; only 855 has blanks"),
                    new Difference("ours 865/(1=3|2=[024])", "we allow in 865 the indicators of 863 and 864")));

    @ParameterizedTest
    @EnumSource(Kind.class)
    void fieldsIndicatorsAndSubfieldsAgreeWithAvram(Kind kind) throws IOException {
        Set<String> theirs = avram(kind);
        Set<String> ours = facts(BaseDefinition.of(kind));
        List<String> differences = new ArrayList<>();
        ours.stream().filter(fact -> !theirs.contains(fact)).forEach(fact -> differences.add("ours " + fact));
        theirs.stream().filter(fact -> !ours.contains(fact)).forEach(fact -> differences.add("theirs " + fact));
        for (Difference known : DELIBERATE.getOrDefault(kind, List.of())) {
            assertThat(differences.removeIf(fact -> fact.matches(known.facts())))
                    .as("still differs: %s", known)
                    .isTrue();
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void languagesAreThoseOfTheLibraryOfCongress() throws IOException {
        assertThat(codes("languages", "")).isEqualTo(found("lc-languages.xml", "<code\\s*>(\\w+)<"));
        assertThat(codes("languages", "obsolete"))
                .isEqualTo(found("lc-languages.xml", "<code status=\"obsolete\"\\s*>(\\w+)<"));
    }

    @Test
    void countriesAreThoseOfTheLibraryOfCongress() throws IOException {
        // The reference does not mark discontinued codes.
        assertThat(codes("countries", ".*")).isEqualTo(found("countries.yaml", "(?m)^'(\\w+)':"));
    }

    @Test
    void relatorsAreThoseOfTheReferenceAndTheOnesAddedSince() throws IOException {
        Set<String> expected = found("relators.properties", "(?m)^(\\w{3}) =");
        expected.addAll(List.of(("anc aue aup bka cad cop dbd dgc djo edd fon gdv ink ltr mka mup mxe nan onp pad pnc"
                        + " rap rxa sde sfx swd tad tau tlg tlh vfx voc waw wfs wft wfw wts")
                .split(" ")));
        assertThat(codes("relators", ".*")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bibliographic.tsv", "authority.tsv", "holdings.tsv"})
    void everyLabelHasItsSpanishAndBasque(String file) {
        Set<String> translated = BaseDefinition.rows("labels.tsv").stream()
                .filter(row -> row.length == 3 && Stream.of(row).noneMatch(String::isBlank))
                .map(row -> row[0])
                .collect(Collectors.toSet());
        assertThat(BaseDefinition.rows(file).stream().map(row -> row[2]).filter(label -> !translated.contains(label)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"languages", "countries", "relators"})
    void everyCodeIsNamedInThreeLanguages(String list) {
        for (Table.Entry entry : BaseDefinition.codeList(list).entries()) {
            for (String language : List.of("eng", "spa", "baq")) {
                assertThat(entry.get(language).orElse("")).as("%s", entry).isNotBlank();
            }
        }
    }

    private static Set<String> facts(BaseDefinition base) {
        Set<String> facts = new TreeSet<>();
        for (FieldDefinition field : base.fields().values()) {
            if (field.obsolete()) {
                continue;
            }
            add(facts, field.tag(), field.repeatable());
            field.subfields().values().stream()
                    .filter(subfield -> !subfield.obsolete())
                    .forEach(subfield -> add(facts, field.tag() + "$" + subfield.code(), subfield.repeatable()));
            for (int number = 1; number <= 2; number++) {
                List<String> values = field.indicator(number).current().stream()
                        .map(Code::value)
                        .toList();
                addIndicator(facts, field.tag(), number, values);
            }
        }
        return facts;
    }

    private static Set<String> avram(Kind kind) throws IOException {
        String file = switch (kind) {
            case BIBLIOGRAPHIC -> "avram-bibliographic.json";
            case AUTHORITY -> "avram-authority.json";
            case HOLDINGS -> "avram-holdings.json";
        };
        Set<String> facts = new TreeSet<>();
        for (var entry :
                new ObjectMapper().readTree(reference(file)).path("fields").properties()) {
            String tag = entry.getKey();
            JsonNode field = entry.getValue();
            if (!tag.matches("\\d{3}")) {
                continue;
            }
            add(facts, tag, field.path("repeatable").asBoolean());
            for (var subfield : field.path("subfields").properties()) {
                add(
                        facts,
                        tag + "$" + subfield.getKey(),
                        subfield.getValue().path("repeatable").asBoolean());
            }
            for (int number = 1; number <= 2; number++) {
                List<String> values = field.path("indicator" + number).path("codes").properties().stream()
                        .flatMap(code -> Code.expand(code.getKey()).stream())
                        .toList();
                addIndicator(facts, tag, number, values);
            }
        }
        return facts;
    }

    private static void add(Set<String> facts, String element, boolean repeatable) {
        facts.add(element);
        if (repeatable) {
            facts.add(element + ":R");
        }
    }

    private static void addIndicator(Set<String> facts, String tag, int number, List<String> values) {
        if (!tag.startsWith("00")) {
            for (String value : values.isEmpty() ? List.of(" ") : values) {
                facts.add(tag + "/" + number + "=" + value.replace(' ', '#'));
            }
        }
    }

    private static Set<String> codes(String list, String status) {
        return BaseDefinition.codeList(list).entries().stream()
                .filter(entry -> entry.get("status").orElse("").matches(status))
                .map(entry -> entry.get("code").orElseThrow())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> found(String file, String code) throws IOException {
        return Pattern.compile(code)
                .matcher(reference(file))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String reference(String file) throws IOException {
        return Files.readString(Shared.path("marc21-definitions/" + file));
    }
}
