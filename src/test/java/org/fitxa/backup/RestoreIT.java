package org.fitxa.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.fitxa.backup.Scratch.FIRST_RELEASE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fitxa.database.DatabaseFailure;
import org.fitxa.database.Migration;
import org.fitxa.database.Versions;
import org.fitxa.profile.Profile;
import org.fitxa.testing.Jar;
import org.fitxa.text.Failure;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;

class RestoreIT {
    @Test
    void anOlderSchemaIsLoadedAndThenMigrated() {
        Scratch old = new Scratch();
        old.migrate("5");
        old.sql("""
                insert into record values ('bibs', nextval('bibs_id'), 1, 'pending', false,
                    '{"leader":"","fields":[{"040":{"subfields":[{"a":"G0251"}]}}]}', now(), null, 'import', null, null, 'm', 'T', 't', '');
                insert into holding values (4, 1, null)""");

        Scratch restored = Scratch.of(old.backUp());

        assertThat(old.sql("select max(version::integer) from " + Migration.HISTORY))
                .containsExactly("5");
        assertThat(restored.sql("select version from " + Migration.HISTORY))
                .hasSameSizeAs(new File("db/migrations").list());
        assertThat(restored.sql("select library from review")).containsExactly("G0251");
        assertThat(restored.sql("select library from holding")).containsExactly("");
        assertThat(restored.sql("select nextval('bibs_id') || ' ' || nextval('holdings_id')"))
                .containsExactly("2 1");
    }

    @Test
    void whateverFailsLeavesTheDatabaseEmptyForAnotherTry() throws IOException {
        Scratch target = new Scratch();
        Map<String, Repacked> faults = Map.of(
                "violates foreign key", new Repacked(FIRST_RELEASE).change("tables/library.tsv", "G0251", "G9999"),
                "COPY account, line 1",
                        new Repacked(FIRST_RELEASE).change("tables/account.tsv", "\\d", "1); drop table record; --"),
                "account.tsv has 0 rows", new Repacked(FIRST_RELEASE).change("tables/account.tsv", ".*", "\\\\."),
                "account.login is missing",
                        new Repacked(FIRST_RELEASE)
                                .change(Manifest.FILE, "\"login\"", "\"login) from program 'true' --\""),
                "bibs_id is missing",
                        new Repacked(FIRST_RELEASE).change(Manifest.FILE, "\"bibs_id\"", "\"bibs_id', 1); --\""),
                "migrations are not the same",
                        new Repacked(FIRST_RELEASE).change(Manifest.FILE, "\"checksum\" : -?\\d+", "\"checksum\" : 1"));
        for (Map.Entry<String, Repacked> fault : faults.entrySet()) {
            Path archive = fault.getValue().summed().in(Jar.folder());
            assertThatThrownBy(() -> target.restore(archive))
                    .isInstanceOfAny(Failure.class, DatabaseFailure.class)
                    .hasMessageContaining(fault.getKey());
            assertThat(target.sql("select relname from pg_class where relnamespace = 'public'::regnamespace"))
                    .isEmpty();
        }

        List<Throwable> refusals = new ArrayList<>();
        target.afterTable = table -> {
            if (table.equals("record")) {
                refusals.add(catchThrowable(() -> Versions.check(target.address)));
            }
        };
        assertThat(target.restore(FIRST_RELEASE)).isEqualTo("euskadi");
        assertThat(refusals).singleElement().asString().contains("being restored");

        List<String> before = target.contents();
        assertThatThrownBy(() -> target.restore(FIRST_RELEASE)).hasMessageContainingAll("not empty", "new folder");
        assertThat(target.contents()).isEqualTo(before);
    }

    @Test
    void whatWasAddedByHandIsBackedUpAndNamedWhenItIsLeftOut() throws IOException {
        Scratch source = new Scratch();
        source.migrate("latest");
        source.sql("""
                create table "my/notes?" ("a ""b"" c" text); insert into "my/notes?" values ('kept');
                alter table library add phone text; insert into library (code, name, phone) values ('X', 'Herria', '94')""");
        Path archive = source.backUp();

        Scratch restored = Scratch.of(archive);

        assertThat(new Repacked(archive).files.get("tables/my%2Fnotes%3F.tsv"))
                .asString(UTF_8)
                .isEqualTo("kept\n");
        assertThat(restored.warnings)
                .map(warning -> warning.split(" ")[0])
                .containsExactly("“my/notes?”", "“library.phone”");
        assertThat(restored.sql("select name from library")).containsExactly("Herria");
        assertThat(restored.contents()).noneMatch(line -> line.contains("left_out") || line.contains("phone"));
    }

    @Test
    void aProfileInAFolderTravelsWithoutTheFilesBesideIt() throws IOException {
        Path profile = Jar.folder();
        Files.writeString(
                profile.resolve("profile.yaml"),
                "label: {en: Ours}\nextends: euskadi\nmodules: [./modules/graphics.yaml]\n");
        Files.writeString(
                Files.createDirectory(profile.resolve("modules")).resolve("graphics.yaml"),
                Files.readString(Path.of("src/test/resources/rule-profile/graphics.yaml")) + "\ninclude: [more.txt]\n");
        Files.writeString(profile.resolve("more.txt"), "kind: bibs\n");
        Files.writeString(profile.resolve("private.yaml"), "not: ours\n");
        Scratch source = new Scratch();
        source.migrate("latest");
        source.sql("insert into installation values ('profile', '" + profile + "')");
        Path archive = source.backUp();
        Scratch target = new Scratch();
        Path carried = target.data.resolve("profile");

        Files.createDirectory(carried);
        assertThatThrownBy(() -> target.restore(archive)).hasMessageContaining("holds another");
        Files.delete(carried);
        target.afterTable = table -> {
            throw new IllegalStateException("cut short");
        };
        assertThatThrownBy(() -> target.restore(archive)).hasMessage("cut short");
        assertThat(target.data).isEmptyDirectory();
        target.afterTable = table -> {};

        assertThat(target.restore(archive)).isEqualTo(carried.toString());
        assertThat(carried.toFile().list()).containsExactlyInAnyOrder("profile.yaml", "modules", "more.txt");
        assertThat(Profile.load(carried.toString()).label().in(Language.EN)).isEqualTo("Ours");
        assertThat(source.warnings).isEmpty();

        Files.delete(profile.resolve("more.txt"));
        assertThat(new Repacked(source.backUp()).files)
                .containsKey("tables/record.tsv")
                .doesNotContainKey("profile/profile.yaml");
        assertThat(source.warnings).singleElement().asString().contains("is not in the backup", "more.txt");
    }
}
