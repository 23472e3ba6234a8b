package org.fitxa.web.staff;

import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** What a page says about the form that was just sent: that it was done, or why not. */
public record Said(
        String form, @Nullable Text done, @Nullable Text fault) {
    static final Said NOTHING = new Said("", null, null);

    /** From the {@code done} of the address that a form redirects to. */
    static Said done(String what) {
        String key = "admin.done." + what;
        return Message.area("admin", Language.EN).containsKey(key) ? new Said(what, Message.of(key), null) : NOTHING;
    }

    static Said fault(String form, Refusal refusal) {
        return new Said(form, null, refusal.text());
    }

    /** A new password, which is typed twice since it cannot be seen. */
    static String twice(String password, String again) {
        if (!password.equals(again)) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.passwordsDiffer"));
        }
        return password;
    }

    int status() {
        return fault == null ? 200 : 422;
    }

    public boolean failed(String which) {
        return fault != null && form.equals(which);
    }
}
