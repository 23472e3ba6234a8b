package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;

/** Cuts ISO 2709 into records by their terminators, since the lengths in leaders are often wrong. */
final class Iso2709Syntax implements Syntax {
    /** Digits are 9 and small letters a. Anything may stand under a dot. */
    private static final String LEADER_SHAPE = "99999aa...2299999...45";

    private final Window window;
    private final Iso2709Parser parser;

    Iso2709Syntax(Window window, Decoder decoder) {
        this.window = window;
        parser = new Iso2709Parser(decoder);
        window.ignoreLines();
    }

    @Override
    public int findRecord() {
        for (int padding = padding(); padding > 0; padding = padding()) {
            window.skip(padding);
        }
        if (window.at(0) < 0) {
            return 0;
        }
        int declared = declaredLength();
        if (declared > Leader.LENGTH
                && window.at(declared - 1) == Iso2709.RECORD_END
                && window.find(Iso2709.RECORD_END, 0) == declared - 1) {
            return declared;
        }
        // A record that lost its end stops at the next leader, and a terminator amid a field's data ends nothing.
        int length = 1;
        while (window.at(length) >= 0 && !endsRecord(length - 1) && !startsRecord(length)) {
            length++;
        }
        return length;
    }

    @Override
    public boolean startsRecord(int offset) {
        for (int i = 0; i < LEADER_SHAPE.length(); i++) {
            int found = window.at(offset + i);
            boolean fits = switch (LEADER_SHAPE.charAt(i)) {
                case '9' -> FieldShape.isDigit(found);
                case 'a' -> found >= 'a' && found <= 'z';
                case '.' -> true;
                default -> found == LEADER_SHAPE.charAt(i);
            };
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    @Override
    public MarcRecord parse(byte[] source, List<Text> warnings) {
        return parser.parse(source, warnings);
    }

    private boolean endsRecord(int offset) {
        if (window.at(offset) != Iso2709.RECORD_END) {
            return false;
        }
        return window.at(offset - 1) == Iso2709.FIELD_END
                || window.at(offset + 1) == '\r'
                || window.at(offset + 1) == '\n';
    }

    private int declaredLength() {
        return window.at(4) < 0 ? -1 : Iso2709.number(window.text(0, 5).getBytes(ISO_8859_1), 0, 5);
    }

    /** How many bytes to skip of what editors, tapes and file transfers leave between records. */
    private int padding() {
        return switch (window.at(0)) {
            case '\r', '\n', '\t', 0, 0x1A, Iso2709.RECORD_END -> 1;
            // A leader may have blanks in place of its length.
            case ' ' -> window.has(0, "     ") && window.at(5) >= 'a' ? 0 : 1;
            default -> window.has(0, Sniffer.BYTE_ORDER_MARK) ? 3 : 0;
        };
    }
}
