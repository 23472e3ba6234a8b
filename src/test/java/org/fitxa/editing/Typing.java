package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.fitxa.catalogue.Practice;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.fitxa.testing.Records;

/** A worksheet, before and after the editor has followed what was typed in it. */
record Typing(Rules rules, CataloguingModule module, MarcRecord typed, MarcRecord followed) {
    private static final String LIBRARY = "G0242";

    /** Fields are written as for {@link Records#record}, and take the place of the worksheet's with their tags. */
    static Typing of(String profile, String moduleId, String language, String... fields) {
        Practice practice = Practice.load(profile, "");
        CataloguingModule module = practice.profile().module(moduleId).orElseThrow();
        MarcRecord typed = module.worksheet().start(LIBRARY, language);
        Set<String> replaced = new HashSet<>();
        for (Field field : Records.record(typed.leader().value(), fields).fields()) {
            typed = (replaced.add(field.tag()) ? typed.without(field.tag()) : typed).plus(field);
        }
        Follower follower = new Follower(practice.rules(), module, new Context(LIBRARY, true, null));
        return new Typing(
                practice.rules(),
                module,
                typed,
                follower.follow(typed, Following.NOTHING).record());
    }

    void assertFilled(String slot, String code) {
        assertThat(Slots.read(module, typed).get(slot)).isNotEqualTo(code);
        assertThat(Slots.read(module, followed)).containsEntry(slot, code);
    }

    void assertRepairingAFileLeavesThe008() {
        assertThat(rules.repairAll(typed, Context.NONE).controlField("008")).isEqualTo(typed.controlField("008"));
    }
}
