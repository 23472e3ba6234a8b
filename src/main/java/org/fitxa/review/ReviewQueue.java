package org.fitxa.review;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;

/** The records that a {@link Filter} chooses, the one that has waited longest first. */
@Singleton
public class ReviewQueue {
    /** Counting further would take long, and tell a supervisor nothing. */
    public static final int MOST_COUNTED = 10_000;

    private static final String ORDER = " order by since, kind, id";

    private final Database database;

    /** {@code cataloguer} is a name, or empty. */
    public record Item(Standing standing, int version, String title, String cataloguer) {}

    ReviewQueue(Database database) {
        this.database = database;
    }

    public List<Item> after(Filter filter, Cursor cursor, int limit) {
        Filter.Condition condition = filter.condition();
        return items(
                condition.sql() + " and (since, kind, id) > (?, ?, ?)",
                condition.followedBy(cursor.since(), cursor.kind().id(), cursor.id(), limit));
    }

    /** What to look at after a record: the one behind it, or else the first of those that were passed over. */
    public Optional<Item> next(Filter filter, Cursor left) {
        return Stream.of(left, Cursor.START)
                .flatMap(cursor -> after(filter, cursor, 2).stream())
                .filter(item ->
                        item.standing().kind() != left.kind() || item.standing().id() != left.id())
                .findFirst();
    }

    /** At most one more than {@link #MOST_COUNTED}. */
    public int count(Filter filter) {
        Filter.Condition condition = filter.condition();
        return list(
                        "select count(*) from (select from review where " + condition.sql() + " limit ?) counted",
                        row -> row.getInt(1),
                        condition.followedBy(MOST_COUNTED + 1))
                .get(0);
    }

    public Optional<Item> of(StoredRecord record) {
        return items("kind = ? and id = ?", record.kind().id(), record.id(), 1).stream()
                .findFirst();
    }

    /** The last parameter is the limit. */
    private List<Item> items(String condition, Object... parameters) {
        return list(
                "select chosen.*, stored.*, (select name from account where id = cataloguer) as name"
                        + " from (select " + Standing.COLUMNS + " from review where " + condition + ORDER
                        + " limit ?) chosen,"
                        + " lateral (select version, title from record where kind = chosen.kind and id = chosen.id) stored"
                        + ORDER,
                row -> new Item(
                        Standing.read(row),
                        row.getInt("version"),
                        row.getString("title"),
                        Objects.requireNonNullElse(row.getString("name"), "")),
                parameters);
    }

    private <T> List<T> list(String query, Sql.RowReader<T> reader, Object... parameters) {
        return database.transaction(sql -> {
            // One rule is broken by half the catalogue and another by three records, so no one plan suits both.
            sql.run("set local plan_cache_mode = force_custom_plan");
            return sql.list(query, reader, parameters);
        });
    }
}
