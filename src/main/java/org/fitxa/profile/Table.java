package org.fitxa.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.text.Text;

/** A closed list. Each entry has its terms by cataloguing language, and any other columns. */
public record Table(String id, Text label, List<Entry> entries) {
    public Table {
        entries = List.copyOf(entries);
    }

    public record Entry(Map<String, String> columns) {
        public Entry {
            columns = Map.copyOf(columns);
        }

        /** A column, such as {@code code}, {@code baq} or {@code udc}. */
        public Optional<String> get(String column) {
            return Optional.ofNullable(columns.get(column));
        }
    }
}
