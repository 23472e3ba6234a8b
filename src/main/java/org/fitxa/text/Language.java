package org.fitxa.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language of the interface. The language of a record is another thing: see 040 $b. */
public enum Language {
    EU("eu", "baq"),
    ES("es", "spa"),
    EN("en", "eng");

    private final String code;
    private final String marcCode;

    Language(String code, String marcCode) {
        this.code = code;
        this.marcCode = marcCode;
    }

    public String code() {
        return code;
    }

    public String marcCode() {
        return marcCode;
    }

    public static Optional<Language> of(@Nullable String code) {
        return Arrays.stream(values()).filter(each -> each.code.equals(code)).findFirst();
    }

    public static Optional<Language> ofMarc(String marcCode) {
        return Arrays.stream(values())
                .filter(each -> each.marcCode.equals(marcCode))
                .findFirst();
    }

    /** The language of the terminal's locale, or English. */
    public static Language ofSystem() {
        return of(Locale.getDefault().getLanguage()).orElse(EN);
    }
}
