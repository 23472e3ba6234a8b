package org.fitxa.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fitxa.database.Migration;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** An archive that has been read from end to end and found whole, and that this release can restore. */
public final class Archive implements Closeable {
    /** For the files that are held in memory: the manifest, the checksums, and all of a profile's together. */
    static final int MOST_MEGABYTES = 16;

    private final String name;
    private final ZipFile zip;
    private final Checksums checksums;
    private final Manifest manifest;
    private final Map<String, byte[]> profile = new LinkedHashMap<>();

    @FunctionalInterface
    interface Reading {
        long rowsOf(InputStream in) throws IOException;
    }

    private Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
        if (zip.getEntry(Manifest.FILE) == null
                && zip.stream().noneMatch(entry -> entry.getName().equals(Manifest.Table.file("record")))) {
            throw new Failure(Message.of("backup.foreign", name));
        }
        byte[] json = whole(Manifest.FILE, MOST_MEGABYTES << 20);
        try {
            if (Manifest.isOfLaterFormat(json)) {
                throw new Failure(Message.of("backup.laterFormat", name));
            }
            checksums = Checksums.parse(whole(Checksums.FILE, MOST_MEGABYTES << 20));
            manifest = Manifest.parse(checked(Manifest.FILE, json));
        } catch (IOException e) {
            throw damaged("backup.fault.unreadable", Manifest.FILE);
        }
        Migration.unknown(manifest.migrations()).ifPresent(newer -> {
            throw new Failure(Message.of("backup.newer", name, manifest.release(), newer.script()));
        });
        int room = MOST_MEGABYTES << 20;
        for (String file : manifest.profile()) {
            if (!CarriedProfile.staysInside(file)) {
                throw damaged("backup.fault.outside", file);
            }
            byte[] bytes = checked(CarriedProfile.FOLDER + file, whole(CarriedProfile.FOLDER + file, room));
            profile.put(file, bytes);
            room -= bytes.length;
        }
        manifest.tables().forEach(table -> read(table, Archive::lines));
    }

    /** {@code name} is what messages call it. */
    public static Archive open(Path file, String name) throws IOException {
        ZipFile zip = ArchiveFile.open(file, name);
        try {
            return new Archive(name, zip);
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    Map<String, byte[]> profile() {
        return profile;
    }

    /** Checks the table each time, so what is loaded is what was verified. */
    void read(Manifest.Table table, Reading reading) {
        String file = Manifest.Table.file(table.name());
        MessageDigest digest = Checksums.digest();
        try (InputStream in = new DigestInputStream(stream(file), digest)) {
            long rows = reading.rowsOf(in);
            check(file, digest);
            if (rows != table.rows()) {
                throw damaged("backup.fault.rows", file, rows, table.rows());
            }
        } catch (IOException e) {
            throw damaged("backup.fault.unreadable", file);
        }
    }

    private static long lines(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long lines = 0;
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            for (int i = 0; i < length; i++) {
                lines += buffer[i] == '\n' ? 1 : 0;
            }
        }
        return lines;
    }

    private byte[] whole(String file, int most) {
        try (InputStream in = stream(file)) {
            byte[] bytes = in.readNBytes(most);
            if (in.read() >= 0) {
                throw damaged("backup.fault.large", file, MOST_MEGABYTES);
            }
            return bytes;
        } catch (IOException e) {
            throw damaged("backup.fault.unreadable", file);
        }
    }

    private byte[] checked(String file, byte[] bytes) {
        MessageDigest digest = Checksums.digest();
        digest.update(bytes);
        check(file, digest);
        return bytes;
    }

    private void check(String file, MessageDigest digest) {
        if (!checksums.matches(file, digest)) {
            throw damaged(checksums.lists(file) ? "backup.fault.checksum" : "backup.fault.noChecksum", file);
        }
    }

    private InputStream stream(String file) throws IOException {
        ZipEntry entry = zip.getEntry(file);
        if (entry == null) {
            throw damaged("backup.fault.missing", file);
        }
        return zip.getInputStream(entry);
    }

    Failure damaged(String key, Object... values) {
        return new Failure(Message.of("backup.damaged", name, Message.of(key, values)));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
