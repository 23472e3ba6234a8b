package org.fitxa.backup;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an archive's files one after another. Until it is finished, what it has written is no ZIP file. */
final class ArchiveWriter {
    private static final int BUFFER = 1 << 16;

    private final ZipOutputStream zip;
    private final Checksums checksums = new Checksums();

    @FunctionalInterface
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    ArchiveWriter(OutputStream out) {
        zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER));
        // Compressing is most of a backup's time.
        zip.setLevel(Deflater.BEST_SPEED);
    }

    <T> T add(String file, Content<T> content) throws IOException {
        MessageDigest digest = Checksums.digest();
        zip.putNextEntry(new ZipEntry(file));
        OutputStream out = new BufferedOutputStream(new DigestOutputStream(zip, digest), BUFFER);
        T result = content.writeTo(out);
        out.flush();
        checksums.add(file, digest);
        return result;
    }

    void add(String file, byte[] bytes) throws IOException {
        add(file, new ByteArrayInputStream(bytes)::transferTo);
    }

    void finish(Manifest manifest) throws IOException {
        add(Manifest.FILE, manifest.json());
        add(Checksums.FILE, checksums.text());
        zip.finish();
        zip.flush();
    }
}
