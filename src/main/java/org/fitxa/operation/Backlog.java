package org.fitxa.operation;

import org.fitxa.database.Sql;

/**
 * The work that waits in the database, which is the same for all servers. No count reads a row for each record.
 *
 * @param overdueSeconds how long the job that has waited longest for its next step has been due
 */
record Backlog(long running, long failed, double overdueSeconds, long pending, long returned) {
    static Backlog read(Sql sql) {
        sql.run("set local statement_timeout = '5s'");
        return sql.list(
                        """
                        select * from
                            (select count(*) filter (where state = 'running'), count(*) filter (where state = 'failed'),
                                greatest(0, extract(epoch from now() - min(due_at) filter (where state = 'running')))
                            from job where state in ('running', 'failed')) jobs,
                            (select sum(records) filter (where state = 'pending'), sum(records) filter (where state = 'returned')
                            from review_tally where rule = '' and state <> 'validated') queue""",
                        row -> new Backlog(
                                row.getLong(1), row.getLong(2), row.getDouble(3), row.getLong(4), row.getLong(5)))
                .get(0);
    }
}
