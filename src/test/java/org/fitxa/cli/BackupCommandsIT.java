package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.backup.Scratch;
import org.fitxa.database.Migration;
import org.fitxa.database.Versions;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BackupCommandsIT {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private OutputStream output = out;
    private byte[] input = {};

    private int run(Map<String, String> environment, Object... arguments) {
        out.reset();
        err.reset();
        return Commands.run(
                new Terminal(
                        new ByteArrayInputStream(input),
                        output,
                        new PrintStream(err, true, UTF_8),
                        Language.EN,
                        environment),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }

    private String said() {
        return err.toString(UTF_8);
    }

    @Test
    void theEmbeddedDatabaseIsBackedUpBesideItsServerAndMovesToAnExternalOne() throws IOException {
        Server demo = Server.demo();
        int id = demo.create(Records.mrk(Records.BOOK, "245 00$aLekuz aldatua"));
        Path folder = Jar.folder();
        Scratch external = new Scratch();

        assertThat(run(Map.of(), "backup", folder, "--data", demo.data()))
                .as(said())
                .isZero();
        Path archive = Path.of(out.toString(UTF_8).strip());
        assertThat(archive).hasParent(folder);
        assertThat(archive.getFileName().toString()).matches("fitxa-[\\d-]{10}T\\d{6}Z\\.zip");

        // The jar finds its migrations in another way than the tests do.
        Jar.Result restored = Jar.run(external.environment(), "", "restore", archive, "--data", folder.resolve("data"));
        assertThat(restored.status()).as(restored.err()).isZero();
        assertThat(restored.err()).startsWith("Restored").hasLineCount(1);
        String record = "select marc from record where kind = 'bibs' and id = " + id;
        assertThat(external.sql(record)).hasSize(1).isEqualTo(demo.sql(record));
        assertThat(demo.data().resolve("postgres/cluster/PG_VERSION"))
                .content()
                .isEqualToIgnoringNewLines(Versions.EMBEDDED);

        assertThat(run(Map.of(), "restore", Scratch.FIRST_RELEASE, "--data", demo.data()))
                .isEqualTo(2);
        assertThat(said()).contains("not empty");
    }

    @Test
    @Tag("own-server")
    void aNewFolderIsFilledAndItsPostgresqlStopped() {
        Path data = Jar.dataFolder();
        Jar.Result restored = Jar.run("restore", Scratch.FIRST_RELEASE.toAbsolutePath(), "--data", data);
        assertThat(restored.status()).as(restored.err()).isZero();
        assertThat(data.resolve("postgres/cluster/postmaster.pid")).doesNotExist();

        assertThat(run(Map.of(), "backup", "-", "--data", data)).as(said()).isZero();
        input = out.toByteArray();
        assertThat(run(Map.of(), "verify-backup", "-")).as(said()).isZero();
        assertThat(out.toString(UTF_8)).startsWith("The backup is whole");
    }

    @Test
    void aDamagedArchiveIsRefusedBeforeAFolderIsMade() throws IOException {
        input = Arrays.copyOf(Files.readAllBytes(Scratch.FIRST_RELEASE), 20_000);
        Path folder = Jar.folder();

        assertThat(run(Map.of(), "verify-backup", "-")).isEqualTo(2);
        assertThat(run(Map.of(), "restore", "-", "--data", folder.resolve("data")))
                .isEqualTo(2);
        assertThat(said()).contains("cut short").hasLineCount(1);
        assertThat(run(Map.of(), "backup", folder, "--data", folder.resolve("data")))
                .isEqualTo(2);
        assertThat(said()).contains("no catalogue in");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFullDiskIsNamed() {
        output = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(run(Map.of(), "backup", "-", "--data", Server.demo().data())).isEqualTo(2);
        assertThat(said())
                .contains("No backup was made", "No space left on device")
                .hasLineCount(1);
    }

    @Test
    void anEmptyDatabaseAndOneOfALaterReleaseAreRefused() {
        Scratch database = new Scratch();
        Path folder = Jar.folder();
        assertThat(run(database.environment(), "backup", folder)).isEqualTo(2);
        assertThat(said()).contains("holds no catalogue");

        assertThat(run(database.environment(), "restore", Scratch.FIRST_RELEASE))
                .as(said())
                .isZero();
        database.sql("insert into " + Migration.HISTORY
                + " values (999, '999', 'loans', 'SQL', 'migrations/V999__loans.sql', 1, 'keeper', now(), 1, true)");
        Jar.Result served = Jar.run(database.environment(), "", "serve", "--port", 0, "--data", folder);
        assertThat(served.status()).isEqualTo(2);
        assertThat(served.err())
                .contains("later release", "V999__loans.sql", "restore a backup")
                .hasLineCount(1);
        assertThat(run(database.environment(), "backup", folder)).isEqualTo(2);
        assertThat(said()).isEqualTo(served.err());
        assertThat(folder).isEmptyDirectory();
    }
}
