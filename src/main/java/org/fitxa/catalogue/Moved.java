package org.fitxa.catalogue;

import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** The record that was asked for has been merged into another. */
public final class Moved extends Failure {
    private static final long serialVersionUID = 1L;

    private final String number;
    private final int target;

    Moved(String number, int target) {
        super(Message.of("catalogue.moved", number, Titn.format(target)));
        this.number = number;
        this.target = target;
    }

    /** The old number, as the request wrote it. */
    public String number() {
        return number;
    }

    /** The new number, with leading zeros if the old one had them. */
    public String target() {
        return number.startsWith("0") ? Titn.format(target) : String.valueOf(target);
    }
}
