package org.fitxa.search;

import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;

/** The titles that this process has just written, so that its index need not read and parse them again. */
@Singleton
class JustWritten implements SaveStep {
    private static final int MOST = 3_000;

    private final Map<Integer, Kept> titles = new LinkedHashMap<>();

    /** Two transactions may write the same version in the same millisecond, of which only one commits. */
    private record Kept(SoftReference<StoredRecord> title, String transaction) {}

    @Override
    public void written(Batch batch) {
        List<Write> writes = batch.of(Kind.BIBLIOGRAPHIC);
        if (!writes.isEmpty()) {
            keep(
                    writes,
                    batch.sql()
                            .list("select pg_current_xact_id()::xid::text", row -> row.getString(1))
                            .get(0));
        }
    }

    private synchronized void keep(List<Write> writes, String transaction) {
        for (Write write : writes) {
            StoredRecord title = write.saved().record();
            titles.put(title.id(), new Kept(new SoftReference<>(title), transaction));
            if (titles.size() > MOST) {
                titles.remove(titles.keySet().iterator().next());
            }
        }
    }

    /** The titles as the database has them. What was written here may have been undone since, or written over. */
    List<StoredRecord> current(Sql sql, int[] ids) {
        Map<String, StoredRecord> kept = take(ids);
        Map<Integer, StoredRecord> current = new HashMap<>();
        if (!kept.isEmpty()) {
            // The offset makes each title one look in the index, whatever the statistics of a growing table say.
            sql.each(
                    "select id || ' ' || version || ' ' || xmin || ' ' || (extract(epoch from saved_at) * 1000)::bigint"
                            + " from unnest(?) wanted, lateral (select id, version, xmin, saved_at from record where kind = 'bibs' and id = wanted offset 0) title",
                    row -> Optional.ofNullable(kept.get(row.getString(1))),
                    same -> same.ifPresent(title -> current.put(title.id(), title)),
                    ids);
        }
        List<StoredRecord> all = new ArrayList<>(current.values());
        all.addAll(Catalogue.byIds(
                sql,
                Kind.BIBLIOGRAPHIC,
                IntStream.of(ids).filter(id -> !current.containsKey(id)).boxed().toList()));
        all.sort(Comparator.comparingInt(StoredRecord::id));
        return all;
    }

    /** By what tells one row from any other that the title has had. */
    private synchronized Map<String, StoredRecord> take(int[] ids) {
        Map<String, StoredRecord> taken = new HashMap<>();
        for (int id : ids) {
            Kept kept = titles.remove(id);
            StoredRecord title = kept == null ? null : kept.title().get();
            if (kept != null && title != null) {
                taken.put(
                        id + " " + title.version() + " " + kept.transaction() + " "
                                + title.savedAt().toEpochMilli(),
                        title);
            }
        }
        return taken;
    }
}
