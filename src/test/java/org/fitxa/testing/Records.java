package org.fitxa.testing;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Profile;

/** Short ways to write records in tests. */
public final class Records {
    public static final Profile EUSKADI = Profile.load("euskadi");
    public static final String BOOK = "00000nam a2200000 c 4500";
    public static final String SERIAL = "00000nas a2200000 c 4500";
    public static final String VIDEO = "00000ngm a2200000 c 4500";
    public static final String COMPUTER_FILE = "00000nmm a2200000 c 4500";
    public static final String AUTHORITY = "00000nz  a2200000n  4500";
    public static final String HOLDINGS = "00000nx  a22000001n 4500";

    private Records() {}

    /** Fields are written {@code 245 10$aTitle} or {@code 001 123}. */
    public static String mrk(String leader, String... fields) {
        return "=LDR  " + leader + "\n"
                + Arrays.stream(fields)
                        .map(field -> "=" + field.substring(0, 3) + "  " + field.substring(4) + "\n")
                        .collect(Collectors.joining());
    }

    public static MarcRecord record(String leader, String... fields) {
        return Mrk.parse(mrk(leader, fields));
    }
}
