package org.fitxa.isbd;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of a display.
 *
 * @param constant the words that the system puts in front, or nothing
 * @param url where the text leads; only ever a web, FTP or mail address, or a page of the catalogue
 */
public record Paragraph(
        Role role, String constant, String text, @Nullable String url) {
    /** What a paragraph is about, so that a page can set it apart. */
    public enum Role {
        HEADING,
        TITLE,
        DESCRIPTION,
        NOTE,
        NUMBER,
        SUBJECT,
        ENTRY,
        LINK,
        CLASSIFICATION,
        ONLINE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String line() {
        return constant.isEmpty() ? text : constant + " " + text;
    }
}
