package org.fitxa.accounts;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What a user may do. Each role has the rights of those before it. */
public enum Role {
    CATALOGUER,
    SUPERVISOR,
    ADMINISTRATOR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Role> of(String id) {
        return Arrays.stream(values()).filter(role -> role.id().equals(id)).findFirst();
    }

    public Text label() {
        return Message.of("admin.role." + id());
    }

    public Text rights() {
        return Message.of("admin.rights." + id());
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
