package org.fitxa.backup;

import org.fitxa.text.Text;

/** Hears how a backup or a restore goes. */
public interface Report {
    void copied(String table, long rows);

    /** The rows are in, and the indexes are next. */
    void indexing();

    /** Something is left out, and the rest goes on. */
    void warn(Text warning);
}
