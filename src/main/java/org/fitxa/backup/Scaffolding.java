package org.fitxa.backup;

import java.util.List;
import org.fitxa.database.LongTransaction;

/**
 * The keys, indexes and triggers that loading does without. Built afterwards they cost a sort each, not a search for
 * each row, and they check all that was loaded. Their definitions come from the database, never from the archive.
 */
final class Scaffolding {
    /** In the order of building. A foreign key needs the index that it points at. */
    private static final String PARTS = """
            with own as (select c.oid from pg_class c where %s)
            select 1, format('alter table %%s drop constraint %%I', conrelid::regclass, conname),
                   format('alter table %%s add constraint %%I %%s', conrelid::regclass, conname, pg_get_constraintdef(oid))
            from pg_constraint where conrelid in (table own) and contype in ('p', 'u', 'x') and conparentid = 0
            union all
            select 2, format('drop index %%s', indexrelid::regclass), pg_get_indexdef(indexrelid)
            from pg_index where indrelid in (table own)
                and not exists (select from pg_constraint where conindid = indexrelid and contype <> 'f')
                and not exists (select from pg_inherits where inhrelid = indexrelid)
            union all
            select 3, format('alter table %%s drop constraint %%I', conrelid::regclass, conname),
                   format('alter table %%s add constraint %%I %%s', conrelid::regclass, conname, pg_get_constraintdef(oid))
            from pg_constraint where conrelid in (table own) and contype = 'f' and conparentid = 0
            union all
            select 4, format('alter table %%s disable trigger %%I', tgrelid::regclass, tgname),
                   format('alter table %%s enable trigger %%I', tgrelid::regclass, tgname)
            from pg_trigger where tgrelid in (table own) and not tgisinternal and tgenabled = 'O'
            order by 1, 2""".formatted(Relations.IS_TABLE);

    private record Part(String remove, String build) {}

    private final LongTransaction database;
    private final List<Part> parts;

    private Scaffolding(LongTransaction database) {
        this.database = database;
        parts = database.sql().list(PARTS, row -> new Part(row.getString(2), row.getString(3)));
    }

    static Scaffolding remove(LongTransaction database) {
        Scaffolding scaffolding = new Scaffolding(database);
        for (int i = scaffolding.parts.size() - 1; i >= 0; i--) {
            database.execute(scaffolding.parts.get(i).remove());
        }
        return scaffolding;
    }

    void build() {
        database.execute("select set_config(name, '256MB', true) from pg_settings"
                + " where name = 'maintenance_work_mem' and setting::bigint < 256 * 1024");
        parts.forEach(part -> database.execute(part.build()));
    }
}
