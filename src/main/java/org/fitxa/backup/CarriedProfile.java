package org.fitxa.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.database.Installation;
import org.fitxa.database.Sql;
import org.fitxa.profile.ProfileFiles;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** A profile in a folder is the one part of an installation that lies outside its database. */
final class CarriedProfile {
    /** In the archive, and in the data folder after a restore. */
    static final String FOLDER = "profile/";

    private CarriedProfile() {}

    static Optional<String> lastServed(Sql sql) {
        return sql.first(
                "select value from installation where name = ?", row -> row.getString(1), Installation.PROFILE);
    }

    /** No files if the profile is built in. One that cannot be had is no reason to go without the records. */
    static Map<String, byte[]> read(String profile, Report report) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            long room = Archive.MOST_MEGABYTES << 20;
            for (String reference :
                    ProfileFiles.isBuiltIn(profile) ? List.<String>of() : ProfileFiles.in(Path.of(profile))) {
                String file = Path.of(reference).normalize().toString();
                if (!staysInside(file)) {
                    throw new Failure(Message.of("backup.fault.outside", reference));
                }
                if (!files.containsKey(file)) {
                    room -= Files.size(Path.of(profile, file));
                    if (room < 0) {
                        throw new Failure(Message.of("backup.fault.large", file, Archive.MOST_MEGABYTES));
                    }
                    files.put(file, Files.readAllBytes(Path.of(profile, file)));
                }
            }
            return files;
        } catch (Failure e) {
            report.warn(Message.of("backup.noProfile", profile, e.text()));
        } catch (IOException | InvalidPathException e) {
            report.warn(Message.of(
                    "backup.noProfile",
                    profile,
                    Message.of("backup.fault.unreadable", String.valueOf(e.getMessage()))));
        }
        return Map.of();
    }

    static boolean staysInside(String file) {
        return Stream.of(file.split("/", -1)).allMatch(part -> part.matches("(?!\\.\\.?$)[^\\\\:\\p{Cc}]+"));
    }

    /** Answers whether the folder has to be written. The very same files may be there already. */
    static boolean isWanted(Map<String, byte[]> files, Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return !files.isEmpty();
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path there = folder.resolve(file.getKey());
            if (!Files.isRegularFile(there) || !Arrays.equals(Files.readAllBytes(there), file.getValue())) {
                throw new Failure(Message.of("backup.otherProfile", folder));
            }
        }
        return false;
    }

    /** Writes the files beside the folder, and answers where. */
    static Path draft(Map<String, byte[]> files, Path folder) throws IOException {
        Path draft = Files.createTempDirectory(
                Files.createDirectories(Objects.requireNonNull(folder.getParent())), "new-profile");
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = draft.resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(path.getParent()));
                Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            }
            return draft;
        } catch (IOException e) {
            delete(draft);
            throw e;
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
