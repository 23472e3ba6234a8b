package org.fitxa.holdings;

import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** A cataloguer changes only the holdings of their own library, and a supervisor those of any. */
public final class Rights {
    private Rights() {}

    public static boolean mayChange(User user, String library) {
        return user.is(Role.SUPERVISOR) || user.library().equals(library);
    }

    public static boolean mayChange(User user, MarcRecord holding) {
        return mayChange(user, Holding.library(holding))
                && Holding.libraries(holding).stream().allMatch(library -> mayChange(user, library));
    }

    /** Refuses the write unless the record is the user's both before and after it. */
    static void enforce(Write write, User user) {
        StoredRecord previous = write.previous();
        // One that was imported without a library can still be attached, corrected or deleted.
        boolean neverNamed =
                previous != null && Holding.library(previous.marc()).isEmpty();
        if (Holding.library(write.marc()).isEmpty() && !neverNamed) {
            write.refuse(Refusal.Cause.UNSTORABLE, Message.of("holdings.noLibrary"));
        } else if (!mayChange(user, write.marc()) || (previous != null && !mayChange(user, previous.marc()))) {
            write.refuse(Refusal.Cause.NO_RIGHT, ownLibraryOnly(user));
        }
    }

    static Text ownLibraryOnly(User user) {
        return Message.of("holdings.otherLibrary", user.library());
    }
}
