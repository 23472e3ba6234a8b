package org.fitxa.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.AUTHORITY;
import static org.fitxa.testing.Records.record;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;

class Marc21Test {
    private static final Profile MARC21 = Profile.load("marc21");
    private static final Isbd ISBD = new Isbd(MARC21);

    @Test
    void itAllowsExactlyWhatTheFormatAllows() {
        for (CataloguingModule module : MARC21.modules()) {
            BaseDefinition base = BaseDefinition.of(module.kind());
            assertThat(module.fields().keySet()).isEqualTo(base.fields().keySet());
            base.fields()
                    .forEach((tag, standard) -> assertThat(
                                    allowed(module.field(tag).orElseThrow()))
                            .as("%s %s", module.id(), tag)
                            .isEqualTo(allowed(standard)));
            module.layouts()
                    .forEach((name, layout) -> assertThat(allowed(layout))
                            .as("%s %s", module.id(), name)
                            .isEqualTo(allowed(
                                    base.layouts().getOrDefault(name, new Layout(layout.label(), 0, List.of())))));
        }
    }

    private static List<Object> allowed(FieldDefinition field) {
        List<String> subfields = field.subfields().values().stream()
                .map(subfield -> subfield.code() + " " + subfield.repeatable() + " " + subfield.obsolete())
                .sorted()
                .toList();
        return List.of(field.repeatable(), field.obsolete(), allowed(field.ind1()), allowed(field.ind2()), subfields);
    }

    private static List<String> allowed(Layout layout) {
        return layout.positions().stream()
                .map(position -> position.name() + allowed(position.codes()) + position.table())
                .toList();
    }

    private static List<String> allowed(Codes codes) {
        return codes.current().stream().map(Code::value).toList();
    }

    @Test
    void aLabelGivenOnlyInEsperantoLeavesTheOthersAsTheyWere() {
        CataloguingModule books = MARC21.module("books").orElseThrow();
        BaseDefinition base = BaseDefinition.of(books.kind());
        for (Language language : Language.values()) {
            assertThat(labels(new BaseDefinition(books.fields(), books.layouts()), language))
                    .isEqualTo(labels(base, language));
        }
    }

    private static List<String> labels(BaseDefinition definition, Language language) {
        List<Codes> choices = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (FieldDefinition field : definition.fields().values()) {
            labels.add(field.label().in(language));
            field.subfields()
                    .values()
                    .forEach(subfield -> labels.add(subfield.label().in(language)));
            choices.addAll(List.of(field.ind1(), field.ind2()));
        }
        definition.layouts().values().forEach(layout -> layout.positions().forEach(each -> choices.add(each.codes())));
        for (Codes codes : choices) {
            labels.add(codes.label().in(language));
            codes.all().forEach(code -> labels.add(code.label().in(language)));
        }
        return labels.stream().sorted().toList();
    }

    @Test
    void anInstallationMayOptForEsperantoLabels() {
        CataloguingModule books = Profile.load("marc21", "eo").module("books").orElseThrow();
        assertThat(books.field("300").orElseThrow().label().in(Language.ES)).isEqualTo("Fizika priskribo");
        assertThat(books.field("017").orElseThrow().label().in(Language.ES)).containsIgnoringCase("depósito legal");
    }

    @Test
    void aWorksheetTakesItsRdaTermsInTheCataloguingLanguage() {
        MarcRecord music = MARC21.module("music").orElseThrow().worksheet().start("XX-1", "epo");
        assertThat(music.dataFields("338").get(0).values("a2")).containsExactly("sondisko", "rdacarrier");
        assertThat(music.first("040", 'e')).contains("rda");
    }

    @Test
    void anEsperantoRecordDisplaysWithEsperantoConstants() {
        var book = record(
                "00000nam a2200000 i 4500",
                "040 ##$aXX-1$bepo$erda",
                "100 1#$aVerda, Ana,$eaŭtoro",
                "245 13$aLa lumturo :$bnoveloj /$cAna Verda",
                "246 14$aLumturo",
                "264 #1$aBilbao :$bStelo,$c2020",
                "300 ##$a120 paĝoj ;$c21 cm",
                "336 ##$aTeksto$2rdacontent",
                "337 ##$asenpera$2rdamedia",
                "338 ##$avolumo$2rdacarrier",
                "505 0#$aMateno -- Vespero",
                "776 0#$tLa lumturo (Reta)$w12",
                "787 08$iBazita sur (verko)$tLa insulo");
        assertThat(ISBD.text(book)).isEqualTo("""
                Verda, Ana, aŭtoro
                La lumturo : noveloj / Ana Verda. -- Bilbao : Stelo, 2020
                120 paĝoj ; 21 cm
                Teksto : senpera ; volumo
                Kompleta enhavo: Mateno -- Vespero
                Titolo de la kovrilo: Lumturo
                Disponebla en alia formato: La lumturo (Reta)
                Bazita sur: La insulo
                """);
    }

    @Test
    void aRecordWithNoLanguageDisplaysInEnglish() {
        assertThat(ISBD.text(record("00000nas a2200000 i 4500", "245 00$aTides", "780 00$tWaves")))
                .isEqualTo("Tides\nContinues: Waves\n");
    }

    @Test
    void anAuthorityNamesItsReferences() {
        var club = record(
                AUTHORITY,
                "040 ##$aXX-1$bepo",
                "110 2#$aKlubo Lumturo",
                "410 2#$aKL",
                "510 2#$wa$aRondo Stelo",
                "510 2#$aLigo de Kluboj");
        assertThat(ISBD.text(club)).isEqualTo("""
                Klubo Lumturo
                Uzita por/vidu de: KL
                Antaŭa formo: Rondo Stelo
                Vidu ankaŭ: Ligo de Kluboj
                """);
    }
}
