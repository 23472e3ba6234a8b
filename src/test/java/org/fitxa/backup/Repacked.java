package org.fitxa.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** An archive's files, to change and pack again. */
final class Repacked {
    final Map<String, byte[]> files = new TreeMap<>();

    Repacked(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
    }

    /** Replaces the first match, which there has to be. */
    Repacked change(String file, String pattern, String replacement) {
        String text = new String(files.get(file), UTF_8);
        assertThat(text).containsPattern(pattern);
        files.put(file, text.replaceFirst(pattern, replacement).getBytes(UTF_8));
        return this;
    }

    /** Makes the checksums agree with the changes. */
    Repacked summed() {
        Checksums checksums = new Checksums();
        files.forEach((name, bytes) -> {
            MessageDigest digest = Checksums.digest();
            digest.update(bytes);
            checksums.add(name, digest);
        });
        files.put(Checksums.FILE, checksums.text());
        return this;
    }

    Path in(Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "repacked", ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
