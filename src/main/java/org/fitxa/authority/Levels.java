package org.fitxa.authority;

import org.fitxa.marc.ControlField;
import org.fitxa.marc.MarcRecord;

/** Whether a heading is provisional or established: 008/33 of its authority. */
final class Levels {
    private static final int POSITION = 33;

    private Levels() {}

    static boolean isProvisional(MarcRecord authority) {
        return authority
                .controlField("008")
                .filter(field -> "cd".contains(field.at(POSITION, POSITION)))
                .isPresent();
    }

    static MarcRecord with(MarcRecord authority, boolean provisional) {
        ControlField fixed = authority.controlField("008").orElse(new ControlField("008", " ".repeat(40)));
        return authority.with(fixed.with(POSITION, provisional ? "c" : "a"));
    }
}
