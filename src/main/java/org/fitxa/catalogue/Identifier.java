package org.fitxa.catalogue;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;

/** A standard number of a title, in the one spelling by which it is compared. */
public record Identifier(Scheme scheme, String value) {
    public enum Scheme {
        ISBN("020", "(?:ISBN:? ?)?((?:97[89][ -]?)?(?:[0-9][ -]?){9}[0-9X])(?![0-9X])"),
        ISSN("022", "(?:ISSN:? ?)?([0-9]{4}[ -]?[0-9]{3}[0-9X])(?![0-9X])"),
        LEGAL_DEPOSIT(
                "017", "(?:D\\. ?L\\.|L\\. ?G\\.)? ?([A-Z]{1,2})[ .-]*0*([0-9][0-9.]{0,8})[-/]([0-9]{4})(?![0-9])");

        private final String tag;
        private final Pattern form;

        Scheme(String tag, String form) {
            this.tag = tag;
            this.form = Pattern.compile(form);
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String tag() {
            return tag;
        }

        /** The number at the start of a text. An ISBN of ten characters becomes its equivalent of thirteen. */
        Optional<Identifier> read(String text) {
            Matcher number = form.matcher(text.strip().toUpperCase(Locale.ROOT));
            if (!number.lookingAt()) {
                return Optional.empty();
            }
            String value = this == LEGAL_DEPOSIT
                    ? number.group(1) + " " + number.group(2).replace(".", "") + "-" + number.group(3)
                    : number.group(1).replace(" ", "").replace("-", "");
            return Optional.of(new Identifier(this, this == ISBN && value.length() == 10 ? isbn13(value) : value));
        }
    }

    /** The valid numbers of a record; cancelled and wrong ones are left out. */
    public static List<Identifier> of(MarcRecord record) {
        return in(record, "a");
    }

    /** The numbers that a record gives as cancelled or wrong, which may still be printed on a copy. */
    public static List<Identifier> cancelledIn(MarcRecord record) {
        return in(record, "yz");
    }

    private static List<Identifier> in(MarcRecord record, String codes) {
        Set<Identifier> found = new LinkedHashSet<>();
        for (Scheme scheme : Scheme.values()) {
            for (DataField field : record.dataFields(scheme.tag)) {
                field.values(codes).forEach(value -> scheme.read(value).ifPresent(found::add));
            }
        }
        return List.copyOf(found);
    }

    /** Every number that a typed text could be. */
    public static List<Identifier> readings(String text) {
        return Arrays.stream(Scheme.values())
                .flatMap(scheme -> scheme.read(text).stream())
                .toList();
    }

    private static String isbn13(String isbn10) {
        String stem = "978" + isbn10.substring(0, 9);
        int sum = 0;
        for (int i = 0; i < stem.length(); i++) {
            sum += (stem.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return stem + (10 - sum % 10) % 10;
    }
}
