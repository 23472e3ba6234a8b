package org.fitxa.faults;

import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;

/**
 * Keeps jobs half done, however fast the machine is. A job is set aside after its first batch. When it is let go on, it
 * stops at the worst moment: with all of its next batch written, and none of it committed.
 */
final class Pace implements AutoCloseable {
    private final Server server;
    private final Hold hold;

    Pace(Server server) {
        this.server = server;
        new AuthorityFile(server).awaitJobs();
        hold = new Hold(server, "select pg_advisory_lock(7)");
        hold.run("""
                create function pace() returns trigger language plpgsql as $$ begin
                  if old.done = 0 then new.due_at = 'infinity'; else perform pg_advisory_xact_lock_shared(7); end if;
                  return new;
                end $$;
                create trigger pace before update on job for each row
                when (new.kind in ('import', 'propagation') and new.done > 0
                      and (new.done, new.position) <> (old.done, old.position))
                execute function pace()""");
    }

    void awaitSetAside(int jobs) {
        Patience.until(
                "the first batches",
                () -> hold.run("select id from job where state = 'running' and due_at = 'infinity'")
                                .size()
                        == jobs);
    }

    void letOn(String kind) {
        hold.run("update job set due_at = now() where due_at = 'infinity' and kind = '" + kind + "'");
    }

    /** Waits until this many servers are in the middle of a step. */
    void awaitMidStep(int servers) {
        hold.awaitWaiting(servers);
    }

    /** Nothing stops at the lock from now on. */
    void release() {
        hold.close();
    }

    @Override
    public void close() {
        release();
        server.sql("drop function pace cascade; update job set due_at = now() where due_at = 'infinity'");
    }
}
