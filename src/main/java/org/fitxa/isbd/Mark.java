package org.fitxa.isbd;

/**
 * What the system supplies in front of a subfield, as a profile writes it: {@code " : "}, {@code " = ISSN "},
 * {@code "()"}, {@code "(), "}, {@code "typed : "}, {@code "qualifier, "}.
 *
 * @param enclosure {@code ()}, {@code []} or nothing
 * @param separator the mark with its spaces. In an enclosure it parts this subfield from the one before, and when it
 *     is a plain space the subfield has an enclosure of its own
 * @param word a constant such as ISSN, or nothing
 * @param typed whether the mark is the cataloguer's to choose, so that a typed full stop serves too
 * @param qualifier whether parentheses that are typed round the subfield take the mark's place
 */
record Mark(String enclosure, String separator, String word, boolean typed, boolean qualifier) {
    static final Mark SPACE = new Mark("", " ", "", false, false);
    private static final String TYPED = "typed";
    private static final String QUALIFIER = "qualifier";

    static Mark parse(String text) {
        boolean typed = text.startsWith(TYPED);
        boolean qualifier = text.startsWith(QUALIFIER);
        String rest = text.substring(typed ? TYPED.length() : qualifier ? QUALIFIER.length() : 0);
        String enclosure = rest.startsWith("()") || rest.startsWith("[]") ? rest.substring(0, 2) : "";
        rest = rest.substring(enclosure.length());
        int wordStart = 0;
        while (wordStart < rest.length() && !Character.isLetter(rest.charAt(wordStart))) {
            wordStart++;
        }
        String separator = rest.isEmpty() && !enclosure.isEmpty() ? " " : rest.substring(0, wordStart);
        return new Mark(enclosure, separator, rest.substring(wordStart).strip(), typed, qualifier);
    }
}
