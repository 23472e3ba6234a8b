package org.fitxa.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"16", "18"})
    void aFolderOfAnotherPostgresqlIsRefusedUntouched(String major, @TempDir Path data) throws IOException {
        Path cluster = Files.createDirectories(data.resolve("postgres/cluster"));
        Files.writeString(cluster.resolve("PG_VERSION"), major + "\n");

        assertThatThrownBy(() -> EmbeddedDatabase.open(data))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll(
                        "written by PostgreSQL " + major, "has PostgreSQL 17", "“backup”", "“restore”");
        assertThat(cluster.toFile().list()).containsExactly("PG_VERSION");
    }

    @Test
    void aServerThatCannotRunTheMigrationsIsRefused() {
        assertThatThrownBy(() -> Versions.checkServer(13)).hasMessageContainingAll("PostgreSQL 13", "14 or later");
        Versions.checkServer(14);
    }

    @Test
    void everyMigrationOfThisReleaseIsKnownAndNoOther() {
        List<Migration> own = Stream.of(new File("db/migrations").list())
                .map(script -> new Migration(script, 0))
                .toList();
        assertThat(own).isNotEmpty();
        assertThat(Migration.unknown(own)).isEmpty();
        for (String script : List.of("V999__loans.sql", "V1__other.sql", "../application.properties", "")) {
            assertThat(Migration.unknown(List.of(new Migration(script, 0)))).isPresent();
        }
    }
}
