package org.fitxa.accounts;

/** Who did something that the security log keeps, and from where. The login is empty when nobody had logged in. */
public record Actor(String login, String address) {
    static final Actor COMMAND_LINE = new Actor("", "");

    static Actor strangerAt(String address) {
        return new Actor("", address);
    }
}
