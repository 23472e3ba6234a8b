package org.fitxa.text;

/** Words for a person, put into a language only when it is known who reads them. */
@FunctionalInterface
public interface Text {
    String in(Language language);
}
