package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.rules.Context;
import org.fitxa.rules.Rules;
import org.junit.jupiter.api.Test;

/** The codes of a new video or computer file follow what is typed into its worksheet. */
class MediaCodesFollowTest {
    private static final Profile PROFILE = Profile.load("euskadi");
    private static final Rules RULES = new Rules(PROFILE);

    private static List<String> followed(String moduleId, String language, String typed) {
        CataloguingModule module = PROFILE.module(moduleId).orElseThrow();
        MarcRecord record = module.worksheet().start("G0242", language);
        Set<String> replaced = new HashSet<>();
        for (Field field :
                Mrk.parse("=LDR  " + record.leader().value() + "\n" + typed).fields()) {
            record = (replaced.add(field.tag()) ? record.without(field.tag()) : record).plus(field);
        }
        Follower follower = new Follower(RULES, module, new Context("G0242", true, null));
        return Mrk.format(follower.follow(record, Following.NOTHING).record())
                .replace('\\', '#')
                .lines()
                .toList();
    }

    @Test
    void aBasqueCassette() {
        assertThat(followed("videos", "baq", """
                =041  0\\$abaq$jspa
                =110  2\\$aIpurua
                =245  00$aItsasgora$hBideoa
                =260  \\\\$aEibar$bIpurua$cL.G. 1994-1996
                =300  \\\\$a3 bideokasete (VHS) (25 min. bakoitza)$bsoinuduna, z.-b.
                =655  \\4$aGerra-zinema
                """))
                .contains(
                        "=007  vf#bbaho|",
                        "=008  ######m19941996sp#075#g######|###vlbaq#c",
                        "=080  1#$a791.222",
                        "=245  10$aItsasgora$hBideoa");
    }

    @Test
    void aVideoWhoseCodesAreBlank() {
        assertThat(followed(
                        "videos", "spa", """
                =007  v\\\\\\\\\\\\\\|
                =008  %s
                =041  1\\$aspa$heng
                =245  00$aLa marea$hVídeo
                =260  \\\\$c2019
                =300  \\\\$a1 videodisco (Blu-ray) (104 min.)$bson., col.
                """.formatted("######s########sp#####g######|###vl####c".replace('#', '\\'))))
                .contains(
                        "=007  vd#csa#z|",
                        "=008  ######s2019####sp#104#g######|###vlspa#c",
                        "=245  03$aLa marea$hVídeo");
    }

    @Test
    void aRemoteGameForChildren() {
        assertThat(followed("computer-files", "spa", """
                =260  \\\\$c[2021]
                =300  \\\\$a1 fichero$bson., col.
                =516  \\\\$aJuego
                =655  \\1$aVideojuego educativo
                =655  \\1$aArchivos de ordenador infantiles
                """))
                .contains(
                        "=007  cr#cna|||m||||",
                        "=008  ######s2021####sp######o##g########spa#c",
                        "=080  1#$a087.5:793.7:37(0.034)");
    }
}
