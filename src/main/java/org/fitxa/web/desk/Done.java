package org.fitxa.web.desk;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** What was just decided, as the address of the next page carries it. */
final class Done {
    private static final Pattern FORM = Pattern.compile("(validate|return|several)-([0-9]{1,8})");

    private Done() {}

    static String one(Reason decision, StoredRecord record) {
        return decision.id() + "-" + record.titn();
    }

    static String several(int count) {
        return "several-" + count;
    }

    static List<Text> told(String done) {
        Matcher parts = FORM.matcher(done);
        return parts.matches() ? List.of(Message.of("review.done." + parts.group(1), parts.group(2))) : List.of();
    }
}
