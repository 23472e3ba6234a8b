package org.fitxa.accounts;

/** What an administrator says about a user. {@code library} is a code. */
public record UserDetails(String login, String name, Role role, String library, boolean trusted) {
    public static UserDetails of(User user) {
        return new UserDetails(user.login(), user.name(), user.role(), user.library(), user.trusted());
    }

    /** For the security log. */
    String rights() {
        return role.id() + ", " + library + (trusted ? ", trusted" : "");
    }
}
