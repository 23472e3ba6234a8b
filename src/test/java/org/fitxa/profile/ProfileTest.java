package org.fitxa.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fitxa.testing.Records.EUSKADI;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @TempDir
    Path folder;

    @Test
    void aWorksheetTakesTheLibraryAndLanguage() {
        MarcRecord video = EUSKADI.module("videos").orElseThrow().worksheet().start("G0251", "baq");
        assertThat(video.control("007")).contains("vd cvaiz|");
        assertThat(video.dataFields("040").get(0).values("abc")).containsExactly("G0251", "baq", "ELS");
        assertThat(video.first("245", 'h')).contains("Bideoa");
    }

    @Test
    void aFolderExtendsABuiltInProfile() throws IOException {
        Files.writeString(
                folder.resolve("profile.yaml"), "\uFEFFextends: euskadi\r\nagency: XX-1\r\ninclude: own.yaml");
        Files.writeString(
                folder.resolve("own.yaml"),
                "fields: {599: {label: {eu: Oharrá}, subfields: a!}}",
                StandardCharsets.UTF_16);
        Profile own = Profile.load(folder.toString());
        assertThat(own.agency()).isEqualTo("XX-1");
        FieldDefinition note = own.module("serials").orElseThrow().field("599").orElseThrow();
        assertThat(note.label().in(Language.EN)).isEqualTo("Oharrá");
        assertThat(note.subfields().get('a').required()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        fields: {245: {repeatible: no}}        | “repeatible” is not one of
        fields: {245: {subfields: ab}}         | “ab” is not a subfield code
        fields: {245: {tables: {a: nothing}}}  | there is no table “nothing”
        fields: {24: {}}                       | “24” is not a tag
        fields: {245: {ind1: 01}}              | ind1 lists single characters
        positions: {008/77: {codes: a}}        | MARC 21 has no position 008/77
        fields: {245: {}, 245: {}}             | “245” is given twice
        fields: {245: ]                        | not valid YAML
        """)
    void aMistakeIsReportedWithFileAndLine(String line, String message) throws IOException {
        Files.writeString(folder.resolve("profile.yaml"), "extends: euskadi\ninclude: [own.yaml]\n");
        Files.writeString(folder.resolve("own.yaml"), "# Ours\n\n" + line + "\n");
        assertThatThrownBy(() -> Profile.load(folder.toString()))
                .hasMessageContaining("own.yaml, line 3: ")
                .hasMessageContaining(message);
    }
}
