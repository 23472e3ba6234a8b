package org.fitxa.rules.checks;

import org.fitxa.marc.Field;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A fault that only the catalogue can see, such as a heading with no authority. It becomes a finding under whichever
 * rule of the module has {@code check: remarks} with its topic, and is dropped if none has.
 *
 * @param field the field at fault, which is looked for in the record that is checked
 * @param message a sentence that follows the name of the field
 */
public record Remark(
        Topic topic, Field field, Text message, @Nullable Fix fix) {
    public enum Topic {
        /** A controlled heading matches no authority, or several. */
        UNLINKED_HEADING,
        /** A heading is not the form that its authority gives for the cataloguing language. */
        HEADING_FORM,
        /** A heading lacks its twin, or has one that its authority does not give. */
        HEADING_TWIN,
        /** A subject lacks its form in the other language. */
        SUBJECT_TWIN,
        /** An authority repeats the heading of another, in its own heading or in a variant. */
        HEADING_CLASH,
        /** A see-also reference names no authority. */
        BLIND_REFERENCE,
        /** A linking field names a record that is in the catalogue, and is not linked to it. */
        UNLINKED_TARGET,
        /** A link leads to no record. */
        DEAD_LINK,
        /** The target of a link does not link back. */
        NO_RECIPROCAL,
        /** A link does not name its target as the target's own record does. */
        LINK_TEXT,
        /** A link to a host does not say which part of it is meant. */
        HOST_PART
    }

    public static Remark of(Topic topic, Field field, Text message) {
        return new Remark(topic, field, message, null);
    }
}
