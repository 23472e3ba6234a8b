package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import org.fitxa.database.Database;
import org.fitxa.text.Text;

/** How much of AUTO is there in both languages. */
@Singleton
public class Coverage {
    /** {@code twinned} counts the authorities that have a twin or are the same in both. */
    public record Share(String type, Text label, long total, long twinned) {}

    private final Database database;
    private final Pairing pairing;

    Coverage(Database database, Auto auto) {
        this.database = database;
        this.pairing = auto.pairing();
    }

    /** For each type that has authorities; nothing where the profile does not pair. */
    public List<Share> twins() {
        return !pairing.pairs()
                ? List.of()
                : database.transaction(sql -> sql.list(
                        "select type, sum(total), sum(case when language = ? then total else coalesce(twinned, 0) end)"
                                + " from (select type, language, count(*) total from authority group by 1, 2) every"
                                + " left join (select type, language, count(*) twinned from authority where twin is not null group by 1, 2) paired using (type, language)"
                                + " where type = any(?) group by type order by type",
                        row -> new Share(
                                row.getString(1),
                                HeadingType.named(row.getString(1)).label(),
                                row.getLong(2),
                                row.getLong(3)),
                        pairing.both(),
                        Arrays.stream(HeadingType.values())
                                .map(HeadingType::tag)
                                .toArray(String[]::new)));
    }
}
