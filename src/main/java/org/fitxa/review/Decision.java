package org.fitxa.review;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fitxa.catalogue.Reason;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a supervisor decides about a record.
 *
 * @param comment for a validation over errors, the reason
 * @param fields comments by the index of their field; the leader is -1
 */
public record Decision(Reason reason, String comment, Map<Integer, String> fields) {
    public static final int LONGEST_COMMENT = 4_000;
    public static final Decision VALIDATE = new Decision(Reason.VALIDATE, "", Map.of());

    private static final int MOST_COMMENTS = 200;

    /** From the parts of a request, any of which may be missing. */
    public static Decision of(
            @Nullable String name, @Nullable String comment, @Nullable Map<Integer, @Nullable String> fields) {
        Reason reason = Stream.of(Reason.VALIDATE, Reason.RETURN)
                .filter(each -> each.id().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Cause.MALFORMED, Message.of("review.badDecision")));
        Map<Integer, String> comments = new TreeMap<>();
        if (fields != null) {
            fields.forEach((field, text) -> comments.put(field, cleaned(text)));
        }
        comments.values().removeIf(String::isEmpty);
        if (comments.size() > MOST_COMMENTS) {
            throw new Refusal(Refusal.Cause.TOO_LARGE, Message.of("review.tooManyComments", MOST_COMMENTS));
        }
        return new Decision(reason, cleaned(comment), comments);
    }

    private static String cleaned(@Nullable String text) {
        String clean = Objects.requireNonNullElse(text, "").replace('\0', ' ').strip();
        if (clean.length() > LONGEST_COMMENT) {
            throw new Refusal(
                    Refusal.Cause.TOO_LARGE, Message.of("review.longComment", clean.length(), LONGEST_COMMENT));
        }
        return clean;
    }

    List<FieldComment> commentsOn(MarcRecord record) {
        return fields.entrySet().stream()
                .map(each -> new FieldComment(each.getKey(), tag(record, each.getKey()), each.getValue()))
                .toList();
    }

    private static String tag(MarcRecord record, int field) {
        if (field < Comparison.LEADER || field >= record.fields().size()) {
            throw new Refusal(
                    Refusal.Cause.UNSTORABLE,
                    Message.of("review.noSuchField", field, record.fields().size() - 1));
        }
        return field == Comparison.LEADER
                ? Leader.TAG
                : record.fields().get(field).tag();
    }
}
