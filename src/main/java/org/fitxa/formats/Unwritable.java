package org.fitxa.formats;

import org.fitxa.text.Failure;
import org.fitxa.text.Text;

/** A record that a format cannot hold. The text names the field and the way out. */
public class Unwritable extends Failure {
    private static final long serialVersionUID = 1L;

    public Unwritable(Text text) {
        super(text);
    }
}
