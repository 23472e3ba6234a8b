package org.fitxa.formats;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The four forms in which records are exchanged. */
public enum Format {
    MARC("marc", "application/marc", "mrc"),
    MARCXML("marcxml", "application/marcxml+xml", "xml"),
    JSON("json", "application/json", "json"),
    MRK("mrk", "text/x-mrk", "mrk");

    private final String id;
    private final String mediaType;
    private final String extension;

    Format(String id, String mediaType, String extension) {
        this.id = id;
        this.mediaType = mediaType;
        this.extension = extension;
    }

    /** Its name in commands and routes. */
    public String id() {
        return id;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The usual end of a file's name, without the dot. */
    public String extension() {
        return extension;
    }

    public static Optional<Format> ofId(String id) {
        return Arrays.stream(values()).filter(format -> format.id.equals(id)).findFirst();
    }

    /** The format of a type and subtype, given without parameters. */
    public static Optional<Format> ofMediaType(String mediaType) {
        String type = mediaType.strip().toLowerCase(Locale.ROOT);
        if (type.equals("application/xml") || type.equals("text/xml")) {
            return Optional.of(MARCXML);
        }
        return Arrays.stream(values())
                .filter(format -> format.mediaType.equals(type))
                .findFirst();
    }

    /** A whole document as a part of a longer one: without its opening unless it is the first, and its end unless the last. */
    public byte[] part(byte[] document, boolean first, boolean last) {
        return this == MARCXML ? XmlWriter.part(document, first, last) : document;
    }

    public RecordWriter writer(OutputStream out) {
        return switch (this) {
            case MARC -> new Iso2709Writer(out);
            case MARCXML -> new XmlWriter(out);
            case JSON -> new JsonWriter(out);
            case MRK -> new MrkWriter(out);
        };
    }
}
