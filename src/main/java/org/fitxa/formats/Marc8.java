package org.fitxa.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises and reads MARC-8. Bytes are given as one character each. */
final class Marc8 {
    static final char ESCAPE = 0x1B;
    static final char UNREADABLE = '\uFFFD';

    private static final Pattern SCRIPT_CHANGE = Pattern.compile("\\x1B(?:[bgp]|\\$[,)-]?1|[(,)-]!?[BENQS1-4])");
    private static final Pattern OTHER_SCRIPT = Pattern.compile("\\x1B(?:\\$,?1|[(,][NS23])[ -~]++\\x1B(?:[(,]B|s)");
    // A diacritic before a reference has by now been moved behind the reference's first character.
    private static final Pattern REFERENCE = Pattern.compile("&(\\p{M}*)#x(\\p{XDigit}{1,6});");

    private Marc8() {}

    static boolean changesScript(String bytes) {
        return bytes.indexOf(ESCAPE) >= 0 && SCRIPT_CHANGE.matcher(bytes).find();
    }

    /** A whole passage in another script, as opposed to an escape that a bad conversion left behind in Unicode. */
    static boolean holdsOtherScript(String bytes) {
        return OTHER_SCRIPT.matcher(bytes).find();
    }

    static boolean hasReferences(String bytes) {
        return bytes.contains("&#x") || bytes.contains("{u");
    }

    /** Resolves hexadecimal character references. */
    static String resolveReferences(String text) {
        if (!text.contains("#x")) {
            return text;
        }
        return REFERENCE.matcher(text).replaceAll(reference -> {
            int c = Integer.parseInt(reference.group(2), 16);
            return Matcher.quoteReplacement(
                    Character.isValidCodePoint(c) ? Character.toString(c) + reference.group(1) : reference.group());
        });
    }

    /** Decomposed text, with {@link #UNREADABLE} for what MARC-8 does not define. */
    static String decode(String bytes) {
        return new Marc8Value(bytes).decode();
    }
}
