package org.fitxa.catalogue;

import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** How the kinds of record are spoken of. */
public final class Kinds {
    private Kinds() {}

    public static Text label(Kind kind) {
        return Message.of("catalogue.kind." + kind.id());
    }

    public static Refusal notFound(Kind kind, Object id) {
        return new Refusal(Refusal.Cause.NOT_FOUND, Message.of("catalogue.notFound", label(kind), id));
    }
}
