package org.fitxa.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The SHA-256 of each file in an archive, listed as {@code sha256sum} does. */
final class Checksums {
    static final String FILE = "SHA256SUMS";

    private static final Pattern LINE = Pattern.compile("^([0-9a-f]{64}) [ *](.+?) *$", Pattern.MULTILINE);

    private final Map<String, String> sums = new LinkedHashMap<>();

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static Checksums parse(byte[] text) {
        Checksums checksums = new Checksums();
        LINE.matcher(new String(text, UTF_8))
                .results()
                .forEach(line -> checksums.sums.put(line.group(2), line.group(1)));
        return checksums;
    }

    void add(String file, MessageDigest digest) {
        sums.put(file, HexFormat.of().formatHex(digest.digest()));
    }

    boolean lists(String file) {
        return sums.containsKey(file);
    }

    boolean matches(String file, MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest()).equals(sums.get(file));
    }

    byte[] text() {
        return sums.entrySet().stream()
                .map(sum -> sum.getValue() + "  " + sum.getKey() + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }
}
