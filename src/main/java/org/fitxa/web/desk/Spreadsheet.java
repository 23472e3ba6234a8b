package org.fitxa.web.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.fitxa.text.Csv;

/** A CSV file as a download. */
final class Spreadsheet {
    /** Without it, Excel reads UTF-8 as Windows-1252. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Spreadsheet() {}

    /** Each batch of rows is asked for when the last has been sent. */
    static Response download(String name, List<String> heading, Iterator<List<List<String>>> batches) {
        StreamingOutput body = out -> {
            out.write((BYTE_ORDER_MARK + line(heading)).getBytes(UTF_8));
            while (batches.hasNext()) {
                out.write(batches.next().stream()
                        .map(Spreadsheet::line)
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
            }
        };
        return Response.ok(body, "text/csv;charset=UTF-8")
                .header("Content-Disposition", "attachment; filename=\"fitxa-" + name + ".csv\"")
                .header("Cache-Control", "no-store")
                .build();
    }

    private static String line(List<String> cells) {
        return Csv.line(cells.toArray(String[]::new));
    }
}
