package org.fitxa.accounts;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** The forms that logins, library codes and names must have. */
final class Names {
    private static final int LONGEST_NAME = 200;
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}._@-]{1,64}");
    private static final Pattern LIBRARY_CODE = Pattern.compile("[A-Za-z0-9:/-]{1,16}");
    private static final Pattern UNREADABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFD]");

    private Names() {}

    /** Composed, with single spaces, and without the invisible characters that pasting brings along. Joiners are spelling, and stay. */
    static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cf}&&[^\\u200C\\u200D]]", "")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
    }

    static String folded(String login) {
        return tidy(login).toLowerCase(Locale.ROOT);
    }

    static boolean isLogin(String login) {
        return LOGIN.matcher(folded(login)).matches();
    }

    static boolean isLibraryCode(String code) {
        return LIBRARY_CODE.matcher(code).matches();
    }

    static String login(String typed) {
        if (!isLogin(typed)) {
            throw malformed(Message.of("accounts.badLogin", printable(typed)));
        }
        return folded(typed);
    }

    static String libraryCode(String typed) {
        String code = tidy(typed);
        if (!isLibraryCode(code)) {
            throw malformed(
                    code.isEmpty()
                            ? Message.of("accounts.noCode")
                            : Message.of("accounts.badLibraryCode", printable(code)));
        }
        return code;
    }

    static String name(String typed) {
        String name = tidy(typed);
        if (name.isEmpty()) {
            throw malformed(Message.of("accounts.noName"));
        }
        if (name.length() > LONGEST_NAME) {
            throw malformed(Message.of("accounts.longName", name.substring(0, 30), LONGEST_NAME));
        }
        if (UNREADABLE.matcher(name).find()) {
            throw malformed(Message.of("accounts.unreadableName", printable(name)));
        }
        return name;
    }

    /** Any text as one short line, fit for a message, a log or a query. */
    static String printable(String text) {
        String line = tidy(text);
        return UNREADABLE
                .matcher(line.length() > LONGEST_NAME ? line.substring(0, LONGEST_NAME) + "…" : line)
                .replaceAll("?");
    }

    private static Refusal malformed(Text why) {
        return new Refusal(Refusal.Cause.MALFORMED, why);
    }
}
