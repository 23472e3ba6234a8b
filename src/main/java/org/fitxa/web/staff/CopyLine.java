package org.fitxa.web.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.holdings.Barcodes;
import org.fitxa.holdings.Holder;
import org.fitxa.holdings.Holding;
import org.fitxa.holdings.Rights;
import org.fitxa.isbd.Isbd;
import org.fitxa.text.Text;
import org.fitxa.web.Routes;

/** A holdings record as a line in a list for staff. A {@code marked} one was just added, moved or looked for. */
public record CopyLine(
        StoredRecord record, Holding holding, List<String> barcodes, boolean changeable, boolean marked) {
    static List<CopyLine> of(List<StoredRecord> records, List<Integer> marked, Isbd isbd, User user) {
        return records.stream()
                .map(record -> new CopyLine(
                        record,
                        Holding.of(record.marc(), isbd),
                        Barcodes.of(record.marc()),
                        Rights.mayChange(user, record.marc()),
                        marked.contains(record.id())))
                .toList();
    }

    /** The numbers in a request, of which any that is not a number names no record. */
    static List<Integer> ids(List<String> numbers) {
        return numbers.stream()
                .flatMap(number -> Titn.parse(number).stream())
                .distinct()
                .toList();
    }

    /** The page of a record's title and library, with these records marked. */
    static String address(int title, String library, List<Integer> marked) {
        return "/staff/copies/" + Titn.format(title) + "?library=" + URLEncoder.encode(library, UTF_8)
                + marked.stream().map(id -> "&mark=" + id).collect(Collectors.joining());
    }

    public String editor() {
        return Routes.editor(record);
    }

    public boolean isDraft() {
        return record.state() == State.DRAFT;
    }

    public Text library() {
        return Holder.label(Holding.library(record.marc()));
    }

    /** What its 004 says, without the empty parentheses of an unknown source. */
    public String titleNumber() {
        return record.marc().control("004").orElse("").replace("()", "");
    }
}
