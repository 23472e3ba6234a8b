package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fitxa.isbd.Paragraph.Role;
import org.fitxa.marc.DataField;

/** Shows each address of an 856 as its link text, else its public note, else the address itself. */
final class OnlineLinks {
    /** Anything else, {@code javascript:} above all, is shown as text and leads nowhere. */
    private static final Pattern SAFE = Pattern.compile("(?i)(?:(?:https?|ftps?)://|mailto:)\\S.*");

    private OnlineLinks() {}

    static List<Paragraph> of(DataField field) {
        List<String> addresses = printable(field, "u");
        List<String> texts = printable(field, "y");
        if (texts.isEmpty()) {
            texts = printable(field, "z");
        }
        if (addresses.size() <= 1 && texts.size() > 1) {
            texts = List.of(String.join(" ", texts));
        }
        List<Paragraph> paragraphs = new ArrayList<>();
        for (int i = 0; i < Math.max(addresses.size(), texts.size()); i++) {
            String address = i < addresses.size() ? addresses.get(i) : "";
            String url = SAFE.matcher(address).matches() ? address : null;
            paragraphs.add(new Paragraph(Role.ONLINE, "", i < texts.size() ? texts.get(i) : address, url));
        }
        return paragraphs;
    }

    private static List<String> printable(DataField field, String code) {
        return field.values(code).stream()
                .map(Printable::of)
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
