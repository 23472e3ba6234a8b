package org.fitxa.backup;

import java.util.Set;
import org.fitxa.authority.Propagation;
import org.fitxa.database.Sql;

/** What is true only in the PostgreSQL cluster that wrote it: transaction numbers, and how far an index has read. */
final class ClusterState {
    /** These go into an archive without their rows. */
    static final Set<String> TABLES = Set.of("change_feed");

    private ClusterState() {}

    /** Runs once the schema is this release's. */
    static void renew(Sql sql) {
        // Any index that was built before is then another catalogue's, even in the same cluster, and is built again.
        sql.run("update installation set value = gen_random_uuid() where name = 'identity'");
        // Such a job waits for a transaction number that this cluster may not reach for years.
        sql.run("update job set position = '' where kind = ? and position ~ '^[0-9]+$'", Propagation.ID);
    }
}
