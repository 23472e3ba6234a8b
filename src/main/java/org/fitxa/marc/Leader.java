package org.fitxa.marc;

/** The leader as it was given. It should have 24 characters; positions beyond a shorter one read as blank. */
public record Leader(String value) {
    public static final String TAG = "LDR";
    public static final int LENGTH = 24;

    public char at(int position) {
        return position < value.length() ? value.charAt(position) : ' ';
    }

    public char type() {
        return at(6);
    }

    public char level() {
        return at(7);
    }

    /** Leader/18: {@code c} when ISBD punctuation is left to the system. */
    public char cataloguingForm() {
        return at(18);
    }

    public Leader with(int first, String characters) {
        return new Leader(Positions.write(value, first, characters));
    }
}
