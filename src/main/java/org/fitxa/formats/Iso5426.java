package org.fitxa.formats;

import org.marc4j.converter.impl.Iso5426ToUnicode;

/**
 * ISO 5426. marc4j gives the spacing characters, but not the diacritics: it knows only a list of pairs, and passes any
 * other on as Latin-1.
 */
final class Iso5426 {
    private static final int FIRST_DIACRITIC = 0xC0;
    private static final String DIACRITICS =
            "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030A\u0315\u0313\u030B\u031B\u030C"
                    + "\u0327\u031C\u0326\u0328\u0325\u032E\u0323\u0324\u0332\u0333\u0329\u032D\uFFFD\u0360";
    private static final String AS_IN_LATIN_1 = "¡£¥§«·»¿";
    private static final String SPACING = spacingCharacters();

    private Iso5426() {}

    /** Decomposed text for bytes given as one character each, with U+FFFD for those that are not defined. */
    static String decode(String bytes) {
        StringBuilder text = new StringBuilder(bytes.length());
        StringBuilder waiting = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char c = bytes.charAt(i);
            if (c >= FIRST_DIACRITIC && c < FIRST_DIACRITIC + DIACRITICS.length()) {
                waiting.append(DIACRITICS.charAt(c - FIRST_DIACRITIC));
            } else {
                text.append(c < 0x80 ? c : SPACING.charAt(c - 0x80)).append(waiting);
                waiting.setLength(0);
            }
        }
        return (waiting.isEmpty() ? text : text.append(' ').append(waiting)).toString();
    }

    private static String spacingCharacters() {
        Iso5426ToUnicode converter = new Iso5426ToUnicode();
        StringBuilder table = new StringBuilder();
        for (char c = 0x80; c <= 0xFF; c++) {
            char converted = converter.convert(new char[] {c}).charAt(0);
            table.append(converted != c || AS_IN_LATIN_1.indexOf(c) >= 0 ? converted : Marc8.UNREADABLE);
        }
        // The marks around words that do not file, as MARC 21 has them in Unicode.
        table.setCharAt(0x88 - 0x80, '\u0098');
        table.setCharAt(0x89 - 0x80, '\u009C');
        return table.toString();
    }
}
