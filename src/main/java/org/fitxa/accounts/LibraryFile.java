package org.fitxa.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.text.Csv;
import org.fitxa.text.CsvTable;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** Libraries in CSV: a code, a name and any branches. A library may take a row for each branch. */
public final class LibraryFile {
    public static final int MOST_BYTES = 1 << 20;
    private static final int MOST_LIBRARIES = 5000;
    private static final int FAULTS_TOLD = 10;

    private final Map<String, LibraryDetails> libraries = new LinkedHashMap<>();
    private final int width;
    private final int codeColumn;
    private final int nameColumn;
    private final List<Integer> branchColumns;
    private String lastCode = "";

    private LibraryFile(CsvTable.Row header) {
        width = header.cells().size();
        codeColumn = column(LibraryColumn.CODE, header);
        nameColumn = column(LibraryColumn.NAME, header);
        branchColumns = LibraryColumn.BRANCH.in(header.cells());
    }

    /** Every library of the file, or a refusal that names the lines at fault, one a line. */
    public static List<LibraryDetails> read(byte[] file) {
        if (file.length > MOST_BYTES) {
            throw tooLarge();
        }
        CsvTable table = CsvTable.read(file, LibraryFile::isHeader)
                .orElseThrow(() -> malformed(Message.of("accounts.noHeader")));
        LibraryFile reading = new LibraryFile(table.header());
        List<Text> faults = new ArrayList<>();
        for (CsvTable.Row row : table.rows()) {
            try {
                reading.take(row);
            } catch (Refusal refusal) {
                faults.add(Message.of("accounts.atLine", row.line(), refusal.text()));
            }
        }
        if (!faults.isEmpty()) {
            List<Text> told = new ArrayList<>(faults.subList(0, Math.min(faults.size(), FAULTS_TOLD)));
            told.add(Message.of("accounts.faultyLines", faults.size()));
            throw malformed(
                    language -> told.stream().map(fault -> fault.in(language)).collect(Collectors.joining("\n")));
        }
        if (reading.libraries.size() > MOST_LIBRARIES) {
            throw tooLarge();
        }
        if (reading.libraries.isEmpty()) {
            throw malformed(Message.of("accounts.noRows"));
        }
        return List.copyOf(reading.libraries.values());
    }

    /** A file that {@link #read} takes back. Its byte order mark tells Excel that it is UTF-8. */
    public static String write(List<LibraryDetails> libraries) {
        return libraries.stream()
                .map(library -> Csv.line(library.code(), library.name(), library.branchList()))
                .collect(Collectors.joining("", "\uFEFF" + Csv.line("code", "name", "branches"), ""));
    }

    private static boolean isHeader(List<String> cells) {
        return Stream.of(LibraryColumn.CODE, LibraryColumn.NAME, LibraryColumn.LIBRARY)
                        .flatMap(column -> column.in(cells).stream().limit(1))
                        .distinct()
                        .count()
                >= 2;
    }

    private static int column(LibraryColumn wanted, CsvTable.Row header) {
        List<Integer> found = wanted.in(header.cells());
        if (found.size() > 1) {
            throw malformed(Message.of(
                    "accounts.atLine",
                    header.line(),
                    Message.of("accounts.twoColumns", header.cell(found.get(0)), header.cell(found.get(1)))));
        }
        return (found.isEmpty() ? LibraryColumn.LIBRARY.in(header.cells()) : found).get(0);
    }

    private void take(CsvTable.Row row) {
        if (row.cells().size() > width) {
            throw malformed(Message.of(
                    "accounts.extraCell", Names.printable(row.cell(row.cells().size() - 1))));
        }
        String name = row.cell(nameColumn);
        String branches = branchColumns.stream().map(row::cell).collect(Collectors.joining(";"));
        // Merged cells leave the code and the name in the first of a library's rows only.
        boolean goesOn = row.cell(codeColumn).isEmpty()
                && name.isEmpty()
                && !branches.replace(";", "").isEmpty();
        lastCode = goesOn ? lastCode : row.cell(codeColumn);
        String key = Libraries.key(Names.libraryCode(lastCode));
        LibraryDetails known = libraries.get(key);
        LibraryDetails read = LibraryDetails.typed(
                        lastCode, name.isEmpty() && known != null ? known.name() : name, branches)
                .checked();
        if (read.name().codePoints().noneMatch(Character::isLetter)
                || read.name().matches("#[\\p{Lu}¡¿/0]+[!?]?")) {
            throw malformed(Message.of("accounts.notAName", read.name()));
        }
        if (known != null && !known.name().equals(read.name())) {
            throw malformed(Message.of("accounts.twoNames", read.code(), known.name(), read.name()));
        }
        libraries.put(key, known == null ? read : known.withBranches(read.branches()));
    }

    private static Refusal tooLarge() {
        return new Refusal(Refusal.Cause.TOO_LARGE, Message.of("accounts.largeFile", MOST_BYTES >> 20, MOST_LIBRARIES));
    }

    private static Refusal malformed(Text why) {
        return new Refusal(Refusal.Cause.MALFORMED, why);
    }
}
