package org.fitxa.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.fitxa.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewFileTest {
    @TempDir
    Path folder;

    @Test
    void hasItsNameOnlyOnceItIsWholeAndIsPrivateThroughout() throws IOException {
        Path target = folder.resolve("a.zip");
        try (NewFile file = new NewFile(target)) {
            file.out().write('x');
            assertThat(target).doesNotExist();
            assertThat(rights(folder.toFile().listFiles()[0].toPath())).isEqualTo("rw-------");
            file.publish();
        }
        assertThat(target).hasContent("x");
        assertThat(rights(target)).isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactly("a.zip");
    }

    private static String rights(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    @Test
    void leavesNothingIfItIsGivenUp() throws IOException {
        try (NewFile file = new NewFile(folder.resolve("a.zip"))) {
            file.out().write('x');
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replacesNothingEvenIfItCameMeanwhile() throws IOException {
        Path target = folder.resolve("a.zip");
        try (NewFile file = new NewFile(target)) {
            Files.writeString(target, "another's");
            assertThatThrownBy(file::publish).hasMessageContaining("a.zip exists");
        }
        assertThatThrownBy(() -> new NewFile(target)).hasMessageContaining("a.zip exists");
        assertThat(target).hasContent("another's");
        assertThat(folder.toFile().list()).containsExactly("a.zip");
    }

    @Test
    void saysWhyItCannotBeMade() {
        assertThatThrownBy(() -> new NewFile(folder.resolve("absent/a.zip")))
                .hasMessageContaining("no folder " + folder.resolve("absent"));
        assertThatThrownBy(() -> new NewFile(folder.resolve("a".repeat(300))))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith("No backup was made");
    }
}
