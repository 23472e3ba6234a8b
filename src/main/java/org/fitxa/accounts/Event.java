package org.fitxa.accounts;

import java.util.EnumSet;
import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** The kinds of entry in the security log. */
public enum Event {
    LOGIN,
    LOGOUT,
    LOGIN_FAILED,
    LOGIN_DISABLED,
    THROTTLED,
    TOKEN_REFUSED,
    NO_RIGHT,
    FORGED,
    PASSWORD_CHANGED,
    PASSWORD_RESET,
    TOKEN_MADE,
    TOKEN_REVOKED,
    SETUP,
    USER_ADDED,
    USER_CHANGED,
    USER_DISABLED,
    USER_ENABLED,
    LIBRARY_ADDED,
    LIBRARY_CHANGED,
    LIBRARY_DELETED,
    SOURCE_ADDED,
    SOURCE_CHANGED,
    SOURCE_DELETED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Message.of("admin.event." + id());
    }

    /** Whether it is something that was tried and refused. */
    public boolean refused() {
        return EnumSet.range(LOGIN_FAILED, FORGED).contains(this);
    }
}
