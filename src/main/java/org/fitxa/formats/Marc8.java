package org.fitxa.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.marc4j.converter.impl.AnselToUnicode;

/** MARC-8 through marc4j, kept away from the input that it mishandles. Bytes are given as one character each. */
final class Marc8 {
    static final char ESCAPE = 0x1B;
    static final char UNREADABLE = '\uFFFD';

    private static final Pattern SCRIPT_CHANGE = Pattern.compile("\\x1B(?:[bgp]|\\$[,)-]?1|[(,)-]!?[BENQS1-4])");
    private static final Pattern UNDEFINED = Pattern.compile("<(\\p{M}*)U\\+[0-9A-F]{4}>");
    // A diacritic before a reference has by now been moved behind the reference's first character.
    private static final Pattern REFERENCE = Pattern.compile("&(\\p{M}*)#x(\\p{XDigit}{1,6});");

    private @Nullable AnselToUnicode converter;
    private boolean faulty;

    static boolean changesScript(String bytes) {
        return bytes.indexOf(ESCAPE) >= 0 && SCRIPT_CHANGE.matcher(bytes).find();
    }

    /** Resolves hexadecimal character references. marc4j can too, but it cuts characters beyond U+FFFF down to 16 bits. */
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
    String decode(String bytes) {
        StringBuilder text = new StringBuilder(bytes.length());
        int run = 0;
        boolean plain = true;
        for (int i = 0; i <= bytes.length(); i++) {
            char c = i < bytes.length() ? bytes.charAt(i) : 0;
            if (c == ESCAPE || c > 0x7F) {
                plain = false;
            } else if (c < ' ' || c == 0x7F) {
                // marc4j would spell a control character out as <U+000A>.
                text.append(plain ? bytes.substring(run, i) : convert(bytes.substring(run, i)))
                        .append(c);
                run = i + 1;
                plain = true;
            }
        }
        return text.substring(0, text.length() - 1);
    }

    private String convert(String bytes) {
        if (converter == null) {
            converter = new AnselToUnicode((severity, message) -> faulty = true);
        }
        faulty = false;
        String text;
        try {
            text = converter.convert(bytes.toCharArray());
        } catch (RuntimeException e) {
            // It runs off the end of an escape sequence that was cut short.
            return bytes.replaceAll("[^ -~]", String.valueOf(UNREADABLE));
        }
        if (!faulty) {
            return text;
        }
        String marked = UNDEFINED.matcher(text).replaceAll(UNREADABLE + "$1");
        return marked.indexOf(UNREADABLE) >= 0 ? marked : marked + UNREADABLE;
    }
}
