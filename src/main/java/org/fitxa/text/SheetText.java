package org.fitxa.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a file that a spreadsheet saved, in whichever encoding it chose. */
final class SheetText {
    /** Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" in western Europe. The first wins a tie. */
    private static final List<String> LEGACY = List.of("windows-1252", "x-MacRoman", "IBM850");

    /** An accent or apostrophe where a word would have one. */
    private static final Pattern WELL_SPELT = Pattern.compile(
            "(?<=[A-Za-z])[áéíóúñüçàèòï’](?![A-Z]|\\P{ASCII}[A-Z])|(?<=[A-Za-z])’|(?<![a-z])[ÁÉÍÓÚÑÜÇ](?=[A-Za-z])|(?<=[A-Z])[ÁÉÍÓÚ]");

    private SheetText() {}

    static String of(byte[] file) {
        String bytes = new String(file, ISO_8859_1);
        if (bytes.startsWith("PK\3\4") || bytes.startsWith("\u00D0\u00CF\21\u00E0")) {
            throw new Refusal(Refusal.Cause.WRONG_TYPE, Message.of("accounts.workbook"));
        }
        String text = wide(bytes).map(charset -> new String(file, charset)).orElseGet(() -> narrow(bytes));
        // Byte order marks are also left in the middle of joined files, and old systems end a file with Ctrl+Z.
        return text.replace("\uFEFF", "").replaceFirst("\\x1A\\s*\\z", "");
    }

    private static Optional<Charset> wide(String bytes) {
        if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
            return Optional.of(UTF_16);
        }
        int zero = bytes.indexOf(0);
        return zero == 0 ? Optional.of(UTF_16BE) : zero == 1 ? Optional.of(UTF_16LE) : Optional.empty();
    }

    /** Line by line, since rows are pasted together from files of different encodings. */
    private static String narrow(String bytes) {
        List<byte[]> lines = Stream.of(bytes.split("(?<=[\r\n])"))
                .map(line -> line.getBytes(ISO_8859_1))
                .toList();
        List<byte[]> others = lines.stream().filter(line -> !isUtf8(line)).toList();
        Charset legacy = Collections.max(
                LEGACY.stream()
                        .filter(Charset::isSupported)
                        .map(Charset::forName)
                        .toList(),
                Comparator.comparingLong(charset -> others.stream()
                        .mapToLong(line -> WELL_SPELT
                                .matcher(new String(line, charset))
                                .results()
                                .count())
                        .sum()));
        return lines.stream()
                .map(line -> new String(line, isUtf8(line) ? UTF_8 : legacy))
                .collect(Collectors.joining());
    }

    private static boolean isUtf8(byte[] line) {
        return UTF_8.encode(new String(line, UTF_8)).equals(ByteBuffer.wrap(line));
    }
}
