package org.fitxa.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import org.fitxa.database.Migration;

/**
 * What an archive holds. Its names are only ever compared with those that the migrations make, and never put in SQL.
 *
 * @param profile the files of the profile, if it is not a built-in one
 */
public record Manifest(
        int format,
        String release,
        String takenAt,
        String postgresql,
        List<Migration> migrations,
        List<Table> tables,
        List<Sequence> sequences,
        List<String> profile) {
    static final String FILE = "fitxa-backup.json";
    static final int FORMAT = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    public record Table(String name, List<String> columns, long rows) {
        public Table {
            columns = List.copyOf(columns);
        }

        static String file(String name) {
            return "tables/" + URLEncoder.encode(name, UTF_8) + ".tsv";
        }
    }

    /** {@code called} is false while {@code value} itself is still to be given. */
    public record Sequence(String name, long value, boolean called) {}

    public Manifest {
        migrations = List.copyOf(migrations);
        tables = List.copyOf(tables);
        sequences = List.copyOf(sequences);
        profile = List.copyOf(profile);
    }

    /** Read apart from the rest, which a later format may lay out in another way. */
    static boolean isOfLaterFormat(byte[] json) throws IOException {
        return JSON.readTree(json).path("format").asInt() > FORMAT;
    }

    static Manifest parse(byte[] json) throws IOException {
        JsonNode tree = JSON.readTree(json);
        if (tree.path("format").asInt() != FORMAT || tree.path("migrations").isEmpty()) {
            throw new IOException("No format or no migrations");
        }
        return JSON.treeToValue(tree, Manifest.class);
    }

    byte[] json() throws IOException {
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
    }

    /** The version of the last migration. */
    public String schema() {
        return migrations.get(migrations.size() - 1).version();
    }

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }
}
