package org.fitxa.formats;

import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.marc4j.Mrk8TranslationTable;

/** MARCMaker's names for characters, such as {@code {dollar}} and {@code {acute}}. */
final class Mnemonics {
    private static final Pattern MNEMONIC = Pattern.compile("\\{([0-9A-Za-z]{2,10})}");
    private static final Pattern CONTROL = Pattern.compile("[01][0-9A-F]|7F");
    private static final Set<String> SCRIPTS =
            Set.of("arab", "cjk", "cyril", "greek", "hebrew", "latin", "sub", "super");
    /** What is written, and then the characters that marc4j's table flattens to ASCII because MARC-8 lacks them. */
    private static final Map<String, String> CHARACTERS = Stream.of(("$dollar {lcub }rcub \\bsol #num \u00A0nbsp "
                            + "«laquo »raquo ªordf ºordm ªasuper ºosuper ßszlig €euro ¢cent ¥yen ¤curren §sect ¶para "
                            + "–ndash —mdash …hellip •bull “ldquo ”rdquo ‘lsquo ’rsquo †dagger ‡Dagger ™trade ×times "
                            + "÷divide ½frac12 ¼frac14 ¾frac34 ÐETH ¦brvbar")
                    .split(" "))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.substring(1), pair -> pair.substring(0, 1)));

    private Mnemonics() {}

    static String encode(String text) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '$' -> encoded.append("{dollar}");
                case '{' -> encoded.append("{lcub}");
                case '}' -> encoded.append("{rcub}");
                case '\\' -> encoded.append("{bsol}");
                default -> {
                    if (c < ' ' || c == 0x7F) {
                        encoded.append('{')
                                .append(HexFormat.of().withUpperCase().toHexDigits((byte) c))
                                .append('}');
                    } else {
                        encoded.append(c);
                    }
                }
            }
        }
        return encoded.toString();
    }

    /** The index past the character or mnemonic at {@code from}. */
    static int endOfFirst(String text, int from) {
        if (text.startsWith("{", from)) {
            Matcher mnemonic = MNEMONIC.matcher(text).region(from, text.length());
            if (mnemonic.lookingAt()) {
                return mnemonic.end();
            }
        }
        return Math.min(from + 1, text.length());
    }

    /** An unknown name stays as text, and so does a single character in braces, as in a formula. */
    static String decode(String text) {
        if (text.indexOf('{') < 0) {
            return text;
        }
        // Diacritics precede their letter and escapes change the script, so a value that names any is read as MARC-8.
        StringBuilder plain = new StringBuilder();
        StringBuilder bytes = new StringBuilder();
        boolean needsMarc8 = false;
        int end;
        for (int i = 0; i < text.length(); i = end) {
            end = endOfFirst(text, i);
            String unit = text.substring(i, end);
            String character = unit.length() == 1 ? unit : character(unit.substring(1, unit.length() - 1));
            String named = character == null ? marc8Bytes(unit, bytes) : null;
            if (named != null) {
                needsMarc8 = true;
                bytes.append(named);
            } else {
                String literal = character == null ? unit : character;
                plain.append(literal);
                bytes.append(literal.charAt(0) < 0x80 ? literal : "&#x" + Integer.toHexString(literal.charAt(0)) + ";");
            }
        }
        return needsMarc8 ? Marc8.resolveReferences(Marc8.decode(bytes.toString())) : plain.toString();
    }

    private static @Nullable String character(String name) {
        return CONTROL.matcher(name).matches() ? Character.toString(Integer.parseInt(name, 16)) : CHARACTERS.get(name);
    }

    private static @Nullable String marc8Bytes(String mnemonic, StringBuilder before) {
        boolean afterEscape = !before.isEmpty() && before.charAt(before.length() - 1) == Marc8.ESCAPE;
        if (!afterEscape && SCRIPTS.contains(mnemonic.substring(1, mnemonic.length() - 1))) {
            return null;
        }
        String bytes;
        // marc4j fills its table on first use, with no lock.
        synchronized (Mnemonics.class) {
            bytes = Mrk8TranslationTable.fromMrk8(mnemonic);
        }
        return bytes.equals(mnemonic) ? null : bytes;
    }
}
