package org.fitxa.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table as spreadsheets save it: with any usual encoding and separator, titles above its header, and empty rows. */
public record CsvTable(Row header, List<Row> rows) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** How a cell is kept from being taken for a number or a formula. */
    private static final Pattern GUARDED = Pattern.compile("=\"(.*)\"|'([=+@\\d-].*)", Pattern.DOTALL);

    /** {@code line} counts from 1. The cells end with the last that has something in it. */
    public record Row(long line, List<String> cells) {
        /** Empty when there is no such column. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The rows below the first that {@code isHeader} accepts, or nothing if no separator gives such a row. */
    public static Optional<CsvTable> read(byte[] file, Predicate<List<String>> isHeader) {
        List<String> lines = SheetText.of(file).lines().toList();
        for (int at = 0; at < Math.min(lines.size(), 100); at++) {
            for (char separator : SEPARATORS) {
                if (begins(lines.get(at), separator, isHeader)) {
                    List<Row> rows = parse(String.join("\n", lines.subList(at, lines.size())), separator, at + 1);
                    Row header = rows.get(0);
                    // Long lists repeat their header on every page.
                    return Optional.of(new CsvTable(
                            header,
                            rows.stream()
                                    .filter(row -> !row.cells().equals(header.cells()))
                                    .toList()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean begins(String line, char separator, Predicate<List<String>> isHeader) {
        // A header's cell may go on in the next line.
        String closed = line.chars().filter(c -> c == '"').count() % 2 == 0 ? line : line + '"';
        try {
            return parse(closed, separator, 1).stream().map(Row::cells).anyMatch(isHeader);
        } catch (Refusal e) {
            return false;
        }
    }

    private static List<Row> parse(String text, char separator, long firstLine) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = firstLine;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        record.stream().map(CsvTable::plain).collect(Collectors.toCollection(ArrayList::new));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(line, List.copyOf(cells)));
                }
                line = firstLine + parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.openQuote", line));
        }
        return rows;
    }

    private static String plain(String cell) {
        String text = cell.replace('\u00A0', ' ').strip();
        Matcher guarded = GUARDED.matcher(text);
        return guarded.matches() ? Objects.requireNonNullElse(guarded.group(1), guarded.group(2)) : text;
    }
}
