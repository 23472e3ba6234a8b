package org.fitxa.review;

import java.util.List;

/**
 * Why a version was written, where its reason does not say it all.
 *
 * @param overridden the errors that a validation passed over
 * @param related the version that was restored, or the other record of a merge; otherwise 0
 */
public record VersionNote(String comment, List<FieldComment> fields, List<String> overridden, int related) {
    public static final VersionNote NONE = about(0);

    static VersionNote about(int related) {
        return new VersionNote("", List.of(), List.of(), related);
    }
}
