package org.fitxa.exchange;

import org.fitxa.formats.Entry;
import org.fitxa.text.Text;

/** Hears what becomes of each record of an import, once that is final. */
public interface ImportReport {
    enum Fate {
        ADDED,
        REPLACED,
        UNCHANGED,
        SKIPPED
    }

    void accepted(Entry entry, Fate fate, boolean hasErrors);

    void warned(Entry entry, Text warning);

    void rejected(Entry entry, Text cause);
}
