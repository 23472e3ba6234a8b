package org.fitxa.exchange;

import org.fitxa.isbd.Punctuator;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Profile;

/** Gives a record from elsewhere the punctuation that the profile's cataloguers would have typed. */
public final class HousePunctuation {
    private final Profile profile;
    private final Punctuator punctuator;

    public HousePunctuation(Profile profile) {
        this.profile = profile;
        punctuator = new Punctuator(profile);
    }

    /** The record with its marks omitted where the module's worksheet has {@code c} in leader/18, and else typed. */
    public MarcRecord of(MarcRecord record) {
        boolean omits = profile.moduleFor(record).worksheet().byLanguage().values().stream()
                .anyMatch(blank -> blank.leader().cataloguingForm() == 'c');
        return omits ? punctuator.omitted(record) : punctuator.supplied(record);
    }
}
