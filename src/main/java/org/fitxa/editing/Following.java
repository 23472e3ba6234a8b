package org.fitxa.editing;

import java.util.List;
import java.util.Map;

/**
 * What the {@link Follower} knows of a record between two checks. The editor keeps it and sends it back.
 *
 * @param seen every code as it was left
 * @param held the codes and fields that the cataloguer has overridden, each with what the rules would make of it
 * @param was what each code that is being filled in held before
 * @param added the fields that were filled in
 */
public record Following(
        Map<String, String> seen, Map<String, String> held, Map<String, String> was, List<String> added) {
    public static final Following NOTHING = new Following(Map.of(), Map.of(), Map.of(), List.of());

    public Following {
        seen = Map.copyOf(seen);
        held = Map.copyOf(held);
        was = Map.copyOf(was);
        added = List.copyOf(added);
    }
}
