package org.fitxa.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.marc.MarcRecord;

/** The records of the sample files in a folder. */
public final class Samples {
    private Samples() {}

    public static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().matches(".*\\.(mrc|mrk|xml|json|ndjson)(\\.gz)?"))
                    .sorted()
                    .toList();
        }
    }

    public static List<MarcRecord> read(Path file) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        try (RecordReader reader = RecordReader.open(Files.newInputStream(file), null)) {
            reader.forEachRemaining(entry -> records.add(((Entry.Read) entry).record()));
        }
        return records;
    }
}
