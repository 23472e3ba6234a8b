package org.fitxa.accounts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What an administrator says about a user. {@code library} is a code. */
public record UserDetails(String login, String name, Role role, String library, boolean trusted) {
    private static final Pattern RIGHTS = Pattern.compile("(?<=^| → )([a-z]+)(, [^ ,]+)(, trusted)?(?= → |$)");

    public static UserDetails of(User user) {
        return new UserDetails(user.login(), user.name(), user.role(), user.library(), user.trusted());
    }

    /** For the security log. */
    String rights() {
        return role.id() + ", " + library + (trusted ? ", trusted" : "");
    }

    /** A text with what {@link #rights} wrote in it, in the reader's language. */
    static Text rightsInWords(String text) {
        return reader -> RIGHTS.matcher(text)
                .replaceAll(rights -> Matcher.quoteReplacement(Role.of(rights.group(1))
                        .map(role -> role.label().in(reader)
                                + rights.group(2)
                                + (rights.group(3) == null
                                        ? ""
                                        : ", " + Message.of("admin.trusted").in(reader)))
                        .orElse(rights.group())));
    }
}
