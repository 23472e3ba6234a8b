package org.fitxa.jobs;

import org.fitxa.database.Sql;
import org.fitxa.text.Text;

/** One sort of job. Every bean of this type is known to the {@link Worker}. */
public interface JobKind {
    /** Its name in the {@code job} table. */
    String id();

    Text label();

    /** Whether it may be stopped half way. Work that keeps the catalogue consistent may not. */
    default boolean isCancellable() {
        return true;
    }

    /** Does a fraction of a second of the work. It commits together with the progress that it answers, or not at all. */
    Progress step(Sql sql, Job job);
}
