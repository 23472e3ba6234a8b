package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/** Small records and files. Where a string stands for bytes, each character is one byte. */
final class Fixtures {
    static final String LEADER = "00000nam a2200000 c 4500";
    static final MarcRecord BOOK = record(
            new ControlField("001", "00000017"),
            new ControlField("008", "240105s2023    sp            000 0 spa  "),
            DataField.of("100", '1', ' ', new Subfield('a', "Muñoz Ibáñez, Begoña")),
            DataField.of("245", '1', '0', new Subfield('a', "Canción de otoño"), new Subfield('b', "«US$ 5» & <más>")));

    private Fixtures() {}

    static MarcRecord record(Field... fields) {
        return new MarcRecord(new Leader(LEADER), List.of(fields));
    }

    static DataField field(String tag, String text) {
        return DataField.of(tag, ' ', ' ', new Subfield('a', text));
    }

    static MarcRecord titled(String title) {
        return record(field("245", title));
    }

    static byte[] written(Format format, MarcRecord... records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordWriter writer = format.writer(out)) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static String text(Format format, MarcRecord... records) {
        return new String(written(format, records), UTF_8);
    }

    /** An ISO 2709 record made without the writer. Each field is its tag and content, with $ for the delimiter. */
    static String iso(char coding, String... fields) {
        StringBuilder directory = new StringBuilder();
        StringBuilder data = new StringBuilder();
        for (String field : fields) {
            String content = field.substring(3).replace('$', '\u001F') + '\u001E';
            directory.append(
                    String.format(Locale.ROOT, "%s%04d%05d", field.substring(0, 3), content.length(), data.length()));
            data.append(content);
        }
        int base = Leader.LENGTH + directory.length() + 1;
        return String.format(
                Locale.ROOT,
                "%05dnam %c22%05d c 4500%s\u001E%s\u001D",
                base + data.length() + 1,
                coding,
                base,
                directory,
                data);
    }

    static String isoTitled(String title) {
        return iso(' ', "245  $a" + title);
    }

    static String utf8Bytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(out)) {
            packed.write(bytes);
        }
        return out.toByteArray();
    }
}
