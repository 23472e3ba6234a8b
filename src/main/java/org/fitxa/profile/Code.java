package org.fitxa.profile;

import java.util.ArrayList;
import java.util.List;
import org.fitxa.text.Text;

/** A value that an indicator or a fixed position may hold. A blank is a space. */
public record Code(String value, Text label, boolean obsolete) {
    /** The values that a profile's word stands for: {@code #} is a blank and {@code 0-9} a range. */
    static List<String> expand(String word) {
        boolean range = word.length() == 3
                && word.charAt(1) == '-'
                && Character.isDigit(word.charAt(0))
                && Character.isDigit(word.charAt(2));
        if (!range) {
            return List.of(word.replace('#', ' '));
        }
        List<String> values = new ArrayList<>();
        for (char c = word.charAt(0); c <= word.charAt(2); c++) {
            values.add(String.valueOf(c));
        }
        return values;
    }
}
