package org.fitxa.accounts;

/** Someone who has logged in. {@code library} is the code that goes into 040 and 852. */
public record User(long id, String login, String name, Role role, String library, String libraryName, boolean trusted) {
    public boolean is(Role wanted) {
        return role.includes(wanted);
    }
}
