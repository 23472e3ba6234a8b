package org.fitxa.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinariesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-amd64",
        "Linux, aarch64, linux-arm64v8",
        "Mac OS X, x86_64, darwin-amd64",
        "Mac OS X, aarch64, darwin-arm64v8"
    })
    void eachSystemHasTheNameThatTheBuildGivesIt(String os, String processor, String name) throws IOException {
        assertThat(Binaries.system(os, processor)).isEqualTo(name);
        assertThat(Files.readString(Path.of("pom.xml"))).contains("<postgres.own>" + name + "<");
    }

    @Test
    void aCopyThatWasCutShortIsMadeAgain() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("unpacking/bin")).resolve("initdb"), "half");

        Path initdb = Binaries.in(folder).resolve("initdb");

        assertThat(initdb).isExecutable();
        assertThat(Files.size(initdb)).isGreaterThan(10_000);
        assertThat(folder.resolve("unpacking")).doesNotExist();
    }
}
