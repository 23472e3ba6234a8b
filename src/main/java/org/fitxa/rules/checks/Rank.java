package org.fitxa.rules.checks;

/** Which rule reports a fault that several see, the strongest first. */
public enum Rank {
    /** A rule on the form of one value. */
    FORM,
    /** The code lists of a fixed field. */
    CODES,
    /** Any other rule on a particular field. */
    SPECIFIC,
    /** What holds for every field. */
    GENERAL;

    /** Whether a value with such a finding is unfit to be compared with another. */
    public boolean meansMalformed() {
        return this == FORM || this == CODES;
    }
}
