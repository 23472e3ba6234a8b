package org.fitxa.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.record;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fitxa.formats.Mrk;
import org.fitxa.isbd.Isbd;
import org.fitxa.testing.Shared;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaliciaTest {
    private static final Profile GALICIA = Profile.load("galicia");
    private static final CataloguingModule SERIALS = GALICIA.module("serials").orElseThrow();
    private static final Isbd ISBD = new Isbd(GALICIA);
    private static final String SERIAL = "00000nas a2200000 i 4500";

    @Test
    void everyBibliographicRecordIsHeldToTheSerialsModule() {
        assertThat(GALICIA.moduleFor(record(BOOK)).id()).isEqualTo("serials");
    }

    @Test
    void ibermarcFieldsReplaceThoseOfMarc21() {
        assertThat(SERIALS.field("026").orElseThrow().subfields()).containsOnlyKeys('a');
        FieldDefinition series = SERIALS.field("440").orElseThrow();
        assertThat(series.obsolete()).isFalse();
        assertThat(series.ind2().allows("4")).isTrue();
        assertThat(series.subfields().values()).noneMatch(SubfieldDefinition::obsolete);
    }

    @Test
    void labelsAreGalicianForEveryReader() {
        assertThat(SERIALS.field("310").orElseThrow().label().in(Language.EU)).isEqualTo("Periodicidade actual");
    }

    @Test
    void everyCountryHasACurrentMarcCode() {
        List<String> current = SERIALS.table("countries").orElseThrow().entries().stream()
                .filter(entry -> entry.get("status").orElse("").isEmpty())
                .map(entry -> entry.get("code").orElseThrow())
                .toList();
        assertThat(SERIALS.table("iso-countries").orElseThrow().entries())
                .hasSize(250)
                .allSatisfy(entry -> assertThat(entry.get("marc").orElseThrow()).isIn(current));
    }

    @Test
    void aSerialDisplaysWithGalicianConstants() {
        var serial = record(
                SERIAL,
                "019 ##$aC 12-1990",
                "019 ##$yC 21-1990 (erróneo)",
                "022 ##$a1234-5679",
                "026 ##$a123-90-001-2",
                "040 ##$aC-XX$bglg",
                "049 ##$aabc",
                "080 ##$a908(460.111 Noia)(05)",
                "130 0#$aFollas da ría (Noia)",
                "245 10$aFollas da ría$h[Microforma] :$brevista local$cAteneo da Ría",
                "246 00$aRía",
                "246 04$aFollas",
                "260 ##$aNoia :$bAteneo da Ría,$c1990-",
                "300 ##$a v. ;$c30 cm",
                "310 ##$aMensual",
                "362 0#$aN. 1 (xan. 1990)-",
                "440 #0$aCadernos (Ateneo da Ría) ;$v3",
                "520 3#$aNovas da comarca",
                "555 ##$a1990-1999",
                "590 0#$aDescripción baseada en: n. 7",
                "651 #7$aGalicia$xHistoria$y20º século",
                "776 0#$tFollas da ría (Internet),$xISSN 2345-6787",
                "776 0#$tFollas da ría (CD-ROM)$x3456-7895",
                "780 00$tBoletín do Ateneo",
                "785 10$tTítulo oculto");
        assertThat(ISBD.text(serial)).isEqualTo("""
                [Follas da ría (Noia)]
                Follas da ría [Microforma] : revista local / Ateneo da Ría. -- N. 1 (xan. 1990)-. -- \
                Noia : Ateneo da Ría, 1990-
                v. ; 30 cm. -- (Cadernos (Ateneo da Ría) ; 3)
                Mensual
                Título da cuberta: Follas
                Resumo: Novas da comarca
                Índices 1990-1999
                Descripción baseada en: n. 7
                D.L. C 12-1990
                ISSN 1234-5679
                NIPO 123-90-001-2
                Galicia -- Historia -- 20º século
                Outros soportes: Follas da ría (Internet), ISSN 2345-6787
                Follas da ría (CD-ROM), ISSN 3456-7895
                Continuación de Boletín do Ateneo
                908(460.111 Noia)(05)
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "003-documentacion-biomedica-780",
                "004-anales-fisica-quimica-785",
                "005-investigacion-agraria-785"
            })
    void linksDisplayAsTheManualPrintsThem(String name) throws IOException {
        Path folder = Shared.path("examples/galicia");
        assertThat(ISBD.text(Mrk.parse(Files.readString(folder.resolve(name + ".mrk"))))
                        .lines()
                        .toList())
                .containsSequence(Files.readAllLines(folder.resolve(name + ".isbd.txt")));
    }
}
