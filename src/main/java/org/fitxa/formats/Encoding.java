package org.fitxa.formats;

import java.util.Locale;
import java.util.Optional;

/** The character encodings that records are read from. They are always written in UTF-8. */
public enum Encoding {
    UTF_8("utf-8"),
    MARC_8("marc-8"),
    ISO_5426("iso-5426"),
    LATIN_1("latin-1"),
    WINDOWS_1252("windows-1252"),
    UTF_16("utf-16");

    private final String id;

    Encoding(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    /** The encoding with this name or a usual alias, whatever its case and punctuation. */
    public static Optional<Encoding> ofName(String name) {
        return Optional.ofNullable(
                switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "")) {
                    case "utf8" -> UTF_8;
                    case "marc8", "ansel" -> MARC_8;
                    case "iso5426", "5426" -> ISO_5426;
                    case "latin1", "l1", "iso88591", "88591", "isolatin1" -> LATIN_1;
                    case "windows1252", "cp1252", "win1252", "1252", "ansi" -> WINDOWS_1252;
                    case "utf16", "utf16le", "utf16be", "ucs2" -> UTF_16;
                    default -> null;
                });
    }
}
