package org.fitxa.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.mrk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.isbd.Isbd;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Jar;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;
import org.fitxa.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ImportExportIT {
    private static List<MarcRecord> read(InputStream in) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        try (RecordReader reader = RecordReader.open(in, null)) {
            while (reader.hasNext()) {
                records.add(((Entry.Read) reader.next()).record());
            }
        }
        return records;
    }

    @Test
    void importsBesideARunningServerAndKeepsWhatItRejects() throws IOException {
        Server server = Server.demo();
        Path file = Files.writeString(
                Jar.folder().resolve("gift.mrk"),
                String.join(
                        "\n",
                        mrk(
                                BOOK,
                                "001 g1",
                                "003 Gift",
                                "245 00$aDonación primera",
                                "ZZZ 12$aunknown",
                                "100 1\\$aLast, Field"),
                        mrk(BOOK, "001 g2", "003 Gift", "260 \\\\$aNo title"),
                        mrk(BOOK, "001 g3", "003 Gift", "245 00$aDonación segunda")));
        Path rejects = file.resolveSibling("rejects");

        Jar.Result first = Jar.run("import", file, "--data", server.data(), "--rejects", rejects);
        Jar.Result again = Jar.run("import", file, "--data", server.data());
        Jar.Result export = Jar.run("export", "--to", "json", "--data", server.data());

        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).contains("record 2", "added 2", "rejected 1");
        assertThat(rejects).content().contains("No title").doesNotContain("Donación");
        assertThat(again.err()).contains("added 0");
        Patience.until(
                "the server to index both",
                () -> server.found("donacion (primera O segunda)").size() == 2);
        assertThat(server.patron().queryParam("q", "donacion").get("/search").asString())
                .contains("Donación primera", "Donación segunda");
        assertThat(read(Files.newInputStream(export.out())))
                .filteredOn(record -> record.first("035", 'a').equals(Optional.of("(Gift)g1")))
                .singleElement()
                .satisfies(record -> assertThat(record.fields())
                        .extracting(Field::tag)
                        .containsExactly("001", "003", "005", "035", "245", "ZZZ", "100"));
    }

    @Test
    void theOptionsOfAMigrationAndOfAnExportWorkOnTheCommandLine() throws IOException {
        Server server = Server.demo();
        Path file = Files.writeString(
                Jar.folder().resolve("old.mrk"),
                String.join(
                        "\n",
                        mrk(BOOK, "001 7654321", "019 \\\\$aBI 4321-1987", "245 00$aZenbakia gordeta$cAne Olano"),
                        mrk(Records.HOLDINGS, "004 7654321", "852 \\\\$aZ9901$pZ99010001$xStaff only")));

        Jar.Result imported = Jar.run("import", file, "--from", "ibermarc", "--keep-numbers", "--data", server.data());
        Jar.Result exported = Jar.run(
                "export",
                "--to",
                "marcxml",
                "--library",
                "Z9901",
                "--since",
                "2020-01-01",
                "--with-holdings",
                "--standard",
                "--data",
                server.data());

        assertThat(imported.status()).as(imported.err()).isZero();
        assertThat(server.stored("bibs", 7654321).first("017", 'a')).hasValue("BI 4321-1987");
        assertThat(read(Files.newInputStream(exported.out())))
                .as(exported.err())
                .satisfiesExactly(
                        title -> assertThat(title.first("245", 'a')).hasValue("Zenbakia gordeta /"),
                        copy -> assertThat(copy.first("852", 'p')).hasValue("Z99010001"));
    }

    /** All 28,490 with {@code -Dbulk}, which takes minutes. */
    @Test
    @Tag("own-server")
    void theGpoFilesComeOutWithEveryField() throws IOException {
        List<Path> files = (Boolean.getBoolean("bulk")
                        ? Stream.of("collections", "geographic", "monthly").map(name -> "bulk/gpo-" + name + ".mrc.gz")
                        : Stream.of("gpo-books-serials-videos.mrc", "gpo-serials-prefixed.xml"))
                .map(name -> Shared.path("marc-samples/" + name))
                .toList();
        Path data = Jar.dataFolder();

        Jar.Result imported =
                Jar.run(Stream.concat(Stream.of("import", "--existing", "add", "--data", data), files.stream())
                        .toArray());
        Jar.Result exported = Jar.run("export", "--to", "marc", "--data", data);

        assertThat(imported.status()).as(imported.err()).isZero();
        assertThat(exported.status()).as(exported.err()).isZero();
        Iterator<MarcRecord> stored = read(Files.newInputStream(exported.out())).iterator();
        Isbd isbd = new Isbd(Records.EUSKADI);
        for (Path file : files) {
            for (MarcRecord given : read(Files.newInputStream(file))) {
                MarcRecord kept = stored.next();
                assertThat(content(kept, given)).isEqualTo(content(given, given));
                assertThat(kept.dataFields("035").toString())
                        .contains(given.control("001").orElseThrow().strip());
                assertThat(Folding.key(isbd.text(kept)))
                        .contains(Folding.key(given.first("245", 'a').orElse("").replaceAll("\\p{Cc}", "")));
            }
        }
        assertThat(stored).isExhausted();
    }

    /** The fields in order, without what the system owns and the 035 that it adds. */
    private static List<Field> content(MarcRecord record, MarcRecord given) {
        return record.fields().stream()
                .filter(field -> !ControlField.STAMPED_TAGS.contains(field.tag()))
                .filter(field -> !field.tag().equals("035") || given.fields().contains(field))
                .map(ImportExportIT::withBareLinks)
                .map(field -> field.tag().equals("008") ? ((ControlField) field).with(0, "000000") : field)
                .toList();
    }

    /** Another system's number in a link gains the name of that system, so that it is not taken for a TITN. */
    private static Field withBareLinks(Field field) {
        return field instanceof DataField data && data.tag().matches("7[6-8].")
                ? data.withSubfields(data.subfields().stream()
                        .map(each -> each.code() == 'w'
                                ? each.withValue(each.value()
                                        .replaceFirst("^\\([^)]*\\)", "")
                                        .strip())
                                : each)
                        .toList())
                : field;
    }
}
