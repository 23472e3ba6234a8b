package org.fitxa.catalogue;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Finds records by number or by title, straight from PostgreSQL, so a record is found the moment it is saved. */
@Singleton
public class Finder {
    public static final int LONGEST_QUERY = 300;
    private static final String VISIBLE = "kind = ? and not deleted and (state <> 'draft' or ? or created_by = ?)";
    /** Sorting every title that has a common word would be slow, and nobody reads that far. */
    private static final int MOST_SORTED = 2_000;

    private static final String LAST_SAVED = "(select kind, id, deleted, state, created_by, title_words from record"
            + " where kind = 'bibs' order by saved_at desc limit 500) latest";

    private final Database database;

    Finder(Database database) {
        this.database = database;
    }

    /**
     * Up to {@code limit} records: first those with that TITN, ISBN, ISSN or legal deposit number, then titles that
     * start with the text, then those that have words starting with each of its words.
     */
    public List<StoredRecord> find(Kind kind, String text, @Nullable User reader, int limit) {
        return find(kind, text, reader, limit, "record");
    }

    /** As {@link #find}, but by words only among the last titles saved. A common word is slow to look up in them all. */
    public List<StoredRecord> findAheadOfIndex(String text, User reader, int limit) {
        return find(Kind.BIBLIOGRAPHIC, text, reader, limit, LAST_SAVED);
    }

    private List<StoredRecord> find(Kind kind, String text, @Nullable User reader, int limit, String among) {
        String query = Folding.cut(text, LONGEST_QUERY);
        return database.transaction(sql -> {
            Map<Integer, StoredRecord> found = new LinkedHashMap<>();
            List<StoredRecord> candidates = new ArrayList<>(byNumber(sql, kind, query));
            candidates.addAll(byTitle(sql, kind, query, reader, limit, among));
            candidates.stream()
                    .filter(record -> !record.deleted() && record.isVisibleTo(reader))
                    .forEach(record -> found.putIfAbsent(record.id(), record));
            return found.values().stream().limit(limit).toList();
        });
    }

    private static List<StoredRecord> byNumber(Sql sql, Kind kind, String query) {
        List<Integer> ids = new ArrayList<>(Titn.parse(query).stream().toList());
        ids.addAll(Redirects.of(sql, kind, ids).values());
        if (kind == Kind.BIBLIOGRAPHIC) {
            Identifiers.find(sql, Identifier.readings(query)).values().forEach(ids::addAll);
        }
        return Catalogue.byIds(sql, kind, ids);
    }

    private static List<StoredRecord> byTitle(
            Sql sql, Kind kind, String query, @Nullable User reader, int limit, String among) {
        String key = Titles.key(query);
        if (key.isEmpty()) {
            return List.of();
        }
        boolean seesDrafts = reader != null && reader.is(Role.SUPERVISOR);
        long readerId = reader == null ? 0 : reader.id();
        // Ordering by number before the limit would read every one of thousands of equal titles.
        List<StoredRecord> found = new ArrayList<>(sql.list(
                RecordRows.SELECT
                        + "where (kind, id) in (select kind, id from record where title_key >= ? and title_key < ? and "
                        + VISIBLE + " order by title_key limit ?) order by title_key, id",
                RecordRows::read,
                key,
                key + Character.toString(Character.MAX_CODE_POINT),
                kind.id(),
                seesDrafts,
                readerId,
                limit));
        if (found.size() < limit) {
            // Folded words hold only letters and digits, so they cannot be taken for query syntax.
            String words = Folding.words(query).stream()
                    .map(word -> "'" + word + (word.length() > 2 ? "':*" : "'"))
                    .collect(Collectors.joining(" & "));
            found.addAll(sql.list(
                    RecordRows.SELECT
                            + "where (kind, id) in (select kind, id from " + among + " where title_words @@ ?::tsquery"
                            + " and " + VISIBLE + " limit ?) order by title_key, id limit ?",
                    RecordRows::read,
                    words,
                    kind.id(),
                    seesDrafts,
                    readerId,
                    MOST_SORTED,
                    limit));
        }
        return found;
    }

    /** What a user saved last, newest first. */
    public List<StoredRecord> recent(Kind kind, User user, int limit) {
        return database.transaction(sql -> sql.list(
                RecordRows.SELECT + "where saved_by = ? and kind = ? and not deleted order by saved_at desc limit ?",
                RecordRows::read,
                user.id(),
                kind.id(),
                limit));
    }

    /** The published titles with the highest numbers. */
    public List<StoredRecord> newest(int limit) {
        return database.transaction(sql -> sql.list(
                RecordRows.SELECT + "where kind = 'bibs' and not deleted and state <> 'draft' order by id desc limit ?",
                RecordRows::read,
                limit));
    }

    /** A title in the catalogue that a record being typed may repeat, and the tag that gives it away. */
    public record Duplicate(String tag, StoredRecord record) {}

    /** Titles other than {@code ownId} that share a standard number or the title proper with this record. */
    public List<Duplicate> duplicates(MarcRecord record, int ownId, User reader, int limit) {
        String key = Titles.key(record);
        return database.transaction(sql -> {
            List<Duplicate> candidates = new ArrayList<>();
            Identifiers.find(sql, Identifier.of(record))
                    .forEach((identifier, ids) -> Catalogue.byIds(
                                    sql,
                                    Kind.BIBLIOGRAPHIC,
                                    ids.stream().limit(limit + 1L).toList())
                            .forEach(other -> candidates.add(
                                    new Duplicate(identifier.scheme().tag(), other))));
            sql.each(
                    RecordRows.SELECT
                            + "where title_key = ? and title_key <> '' and kind = 'bibs' and not deleted limit ?",
                    RecordRows::read,
                    other -> candidates.add(new Duplicate("245", other)),
                    key,
                    limit + 1);
            Map<Integer, Duplicate> found = new LinkedHashMap<>();
            candidates.stream()
                    .filter(each -> each.record().id() != ownId && each.record().isVisibleTo(reader))
                    .forEach(each -> found.putIfAbsent(each.record().id(), each));
            return found.values().stream().limit(limit).toList();
        });
    }
}
