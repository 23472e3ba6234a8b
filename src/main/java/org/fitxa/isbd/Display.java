package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fitxa.isbd.Paragraph.Role;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;

/**
 * Lays out one record.
 *
 * @param languages where constants are looked for, in order
 * @param addresses where some of the fields lead
 */
record Display(MarcRecord record, Style style, List<String> languages, Map<DataField, String> addresses) {
    List<Paragraph> paragraphs() {
        List<Shown> all = Shown.of(record);
        List<Paragraph> paragraphs = new ArrayList<>();
        for (Section section : style.sections()) {
            List<Shown> picked = section.pick(all);
            if (section.joined()) {
                paragraphs.add(joined(section.role(), picked, false));
                paragraphs.add(joined(section.role(), picked, true));
            } else {
                paragraphs.addAll(separate(section, picked));
            }
        }
        paragraphs.removeIf(paragraph -> paragraph.text().isEmpty());
        return paragraphs;
    }

    String text(DataField field) {
        boolean punctuated = "ai".indexOf(record.leader().cataloguingForm()) >= 0;
        return FieldText.of(field, style.punctuation().of(field), punctuated, style.qualifiers());
    }

    private Paragraph joined(Role role, List<Shown> fields, boolean otherScript) {
        Joiner line = new Joiner();
        String previousTag = "";
        for (Shown shown : fields) {
            DataField field = shown.field();
            Paragraph area = paragraph(role, field);
            if (shown.otherScript() == otherScript && !area.text().isEmpty()) {
                line.addArea(style.punctuation().of(field).beforeField(previousTag.equals(field.tag())), area.line());
                previousTag = field.tag();
            }
        }
        return new Paragraph(role, "", line.finish(), null);
    }

    private List<Paragraph> separate(Section section, List<Shown> fields) {
        List<Paragraph> paragraphs = new ArrayList<>();
        String previousConstant = "";
        for (Shown shown : fields) {
            if (section.role() == Role.ONLINE) {
                paragraphs.addAll(OnlineLinks.of(shown.field()));
                continue;
            }
            for (DataField part : parts(shown.field(), section.per())) {
                Paragraph paragraph = paragraph(section.role(), part);
                boolean repeated = section.once() && paragraph.constant().equals(previousConstant);
                previousConstant = paragraph.constant();
                paragraphs.add(
                        repeated ? new Paragraph(section.role(), "", paragraph.text(), paragraph.url()) : paragraph);
            }
        }
        return paragraphs;
    }

    private Paragraph paragraph(Role role, DataField field) {
        String text = text(field);
        // The cataloguer's own introduction, in $i or in the text, takes the constant's place.
        boolean introduced =
                field.has('i') || style.constants().typedIn(field, text).isPresent();
        String constant =
                introduced ? "" : style.constants().of(field, languages).orElse("");
        return new Paragraph(role, constant, text, addresses.get(field));
    }

    /** The field, cut in front of every repetition of one of these codes. */
    private static List<DataField> parts(DataField field, String codes) {
        List<DataField> parts = new ArrayList<>();
        List<Subfield> part = new ArrayList<>();
        boolean seen = false;
        for (Subfield subfield : field.subfields()) {
            boolean starts = codes.indexOf(subfield.code()) >= 0;
            if (starts && seen) {
                parts.add(field.withSubfields(part));
                part.clear();
            }
            seen |= starts;
            part.add(subfield);
        }
        parts.add(field.withSubfields(part));
        return parts;
    }
}
