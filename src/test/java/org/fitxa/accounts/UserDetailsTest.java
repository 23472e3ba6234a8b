package org.fitxa.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;

class UserDetailsTest {
    @Test
    void loggedRightsAreShownInTheReadersLanguage() {
        String before = new UserDetails("ane", "Ane", Role.CATALOGUER, "G0251", false).rights();
        String after = new UserDetails("ane", "Ane", Role.CATALOGUER, "B0001", true).rights();

        assertThat(UserDetails.rightsInWords(before + " → " + after).in(Language.EU))
                .isEqualTo("Katalogatzailea, G0251 → Katalogatzailea, B0001, Konfiantzazkoa");
    }

    @Test
    void aChangeOfNameIsLeftAsItIs() {
        assertThat(UserDetails.rightsInWords("olano, $1 → Olano, Ane").in(Language.EU))
                .isEqualTo("olano, $1 → Olano, Ane");
    }
}
