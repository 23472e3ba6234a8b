package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.jspecify.annotations.Nullable;

/** AUTO in alphabetical order, a page at a time, with each variant at its own place. */
@Singleton
public class Browse {
    private final Database database;

    /** Where a page starts: a filing key, and among equal ones an authority. */
    public record Mark(String filing, int authority) {
        public static Mark typed(String text) {
            return new Mark(Keys.identity(text), 0);
        }

        /** As {@link #token} wrote it. Anything else is taken as typed. */
        public static Mark of(String token) {
            Matcher parts = Pattern.compile("([0-9]{1,8}):([^\\p{Cntrl}]*)").matcher(token);
            return parts.matches() ? new Mark(parts.group(2), Integer.parseInt(parts.group(1))) : typed(token);
        }

        public String token() {
            return authority + ":" + filing;
        }
    }

    public record Page(
            List<Listing> entries,
            @Nullable Mark previous,
            @Nullable Mark next) {}

    private record Line(Listing.Form form, Mark mark) {}

    Browse(Database database) {
        this.database = database;
    }

    /** With no types, every authority is listed. */
    public Page page(List<HeadingType> types, Mark from, int size) {
        return database.transaction(sql -> {
            List<Line> lines = lines(sql, types, from, true, size + 1);
            List<Line> before = lines(sql, types, from, false, size);
            return new Page(
                    Listing.of(sql, lines.stream().limit(size).map(Line::form).toList()),
                    before.isEmpty() ? null : before.get(before.size() - 1).mark(),
                    lines.size() > size ? lines.get(size).mark() : null);
        });
    }

    private static List<Line> lines(Sql sql, List<HeadingType> types, Mark from, boolean onwards, int limit) {
        String order =
                " order by " + (onwards ? "filing, authority" : "filing desc, authority desc") + " limit " + limit;
        String forms = "select * from authority_form where role in ('heading', 'variant') and (filing, authority) "
                + (onwards ? ">=" : "<") + " (?, ?)";
        String columns = "select " + Listing.Form.COLUMNS + ", f.filing from ";
        Sql.RowReader<Line> reader = row -> new Line(Listing.Form.read(row), new Mark(row.getString(4), row.getInt(1)));
        return types.isEmpty()
                ? sql.list(columns + "(" + forms + order + ") f" + order, reader, from.filing(), from.authority())
                : sql.list(
                        columns + "unnest(?::text[]) t(type), lateral (" + forms + " and type = t.type" + order + ") f"
                                + order,
                        reader,
                        types.stream().map(HeadingType::tag).toArray(String[]::new),
                        from.filing(),
                        from.authority());
    }
}
