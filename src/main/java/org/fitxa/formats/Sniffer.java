package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Tells the format of a file from its start, or says what it is instead. */
final class Sniffer {
    static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private static final Pattern PADDING = Pattern.compile("(?:" + BYTE_ORDER_MARK + ")*+[\\s\\x1A]*+");
    private static final Pattern ISO_START =
            Pattern.compile("\\d{5}[^\\x1E\\r\\n]{15,}+\\x1E|\\d{5}[a-z]{2}...22\\d{5}...45..\\d{3}");
    private static final Pattern ISO_DIRECTORY = Pattern.compile("\\d{9}\\x1E");
    private static final Pattern XML_ROOT = Pattern.compile("<(?:[\\w.-]{1,40}:)?([A-Za-z_][\\w.-]{0,60})");
    private static final Pattern XML_FIELD =
            Pattern.compile("<(?:[\\w.-]{1,40}:)?(?:leader|controlfield|datafield)[\\s>]");
    private static final Pattern JSON_RECORD = Pattern.compile("\"(?:leader|fields)\"\\s*+:|\\A\\[\\s*+]\\s*+\\z");
    private static final Set<String> XML_ROOTS = Set.of("collection", "record", "OAI-PMH", "searchRetrieveResponse");

    private Sniffer() {}

    /** Leaves the window where it is. An empty file counts as ISO 2709, in which it is a file of no records. */
    static Format format(Window window) {
        String head = PADDING.matcher(window.head()).replaceFirst("");
        Optional<Format> format = formatOf(head);
        if (format.isEmpty() && !head.isEmpty() && !window.endsInDamage()) {
            throw new Failure(Message.of("formats.file.unknown", kindOf(head)));
        }
        return format.orElse(Format.MARC);
    }

    private static Optional<Format> formatOf(String head) {
        if (ISO_START.matcher(head).lookingAt()) {
            return Optional.of(Format.MARC);
        }
        if (head.startsWith("<")) {
            boolean marc =
                    XML_ROOTS.contains(root(head)) || XML_FIELD.matcher(head).find();
            return marc ? Optional.of(Format.MARCXML) : Optional.empty();
        }
        if (isJson(head) && JSON_RECORD.matcher(head).find()) {
            return Optional.of(Format.JSON);
        }
        // An archive may hold records uncompressed, but amid bytes of its own.
        if (container(head).isPresent()) {
            return Optional.empty();
        }
        if (head.lines().anyMatch(line -> MrkLine.of(line).isPresent())) {
            return Optional.of(Format.MRK);
        }
        return ISO_DIRECTORY.matcher(head).find() ? Optional.of(Format.MARC) : Optional.empty();
    }

    private static Text kindOf(String head) {
        Optional<String> container = container(head);
        if (container.isPresent()) {
            return Message.of("formats.kind.container", container.get());
        }
        if (head.startsWith("<")) {
            return root(head).equalsIgnoreCase("html")
                    ? Message.of("formats.kind.html")
                    : Message.of("formats.kind.xml", root(head));
        }
        if (head.indexOf(0) >= 0) {
            return Message.of("formats.kind.binary");
        }
        if (isJson(head)) {
            return Message.of("formats.kind.json");
        }
        String firstLine = head.lines().findFirst().orElse("");
        return Message.of("formats.kind.text", Excerpt.of(Utf8.decode(firstLine.getBytes(ISO_8859_1))));
    }

    private static boolean isJson(String head) {
        return head.startsWith("{") || head.startsWith("[");
    }

    private static String root(String head) {
        Matcher root = XML_ROOT.matcher(head);
        return root.find() ? root.group(1) : "?";
    }

    private static Optional<String> container(String head) {
        if (head.startsWith("ustar", 257)) {
            return Optional.of("tar");
        }
        return Map.of(
                        "PK\3\4", "ZIP (.zip, .xlsx, .docx, .ods)",
                        "%PDF", "PDF",
                        "\u00D0\u00CF\u0011\u00E0", "Microsoft Office",
                        "{\\rtf", "RTF",
                        "\u001F\u008B", "gzip",
                        "BZh", "bzip2",
                        "\u00FD7zXZ", "xz",
                        "7z\u00BC\u00AF", "7-Zip",
                        "\u0089PNG", "PNG",
                        "\u00FF\u00D8\u00FF", "JPEG")
                .entrySet()
                .stream()
                .filter(magic -> head.startsWith(magic.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
