package org.fitxa.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fitxa.formats.Mrk;
import org.junit.jupiter.api.Test;

/** The codes of a new video or computer file follow what is typed into its worksheet. */
class MediaCodesFollowTest {
    private static List<String> followed(String module, String language, String typed) {
        Typing typing = Typing.of("euskadi", module, language, typed.lines().toArray(String[]::new));
        return Mrk.format(typing.followed()).replace('\\', '#').lines().toList();
    }

    @Test
    void aBasqueCassette() {
        assertThat(followed("videos", "baq", """
                041 0\\$abaq$jspa
                110 2\\$aIpurua
                245 00$aItsasgora$hBideoa
                260 \\\\$aEibar$bIpurua$cL.G. 1994-1996
                300 \\\\$a3 bideokasete (VHS) (25 min. bakoitza)$bsoinuduna, z.-b.
                655 \\4$aGerra-zinema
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
                007 v\\\\\\\\\\\\\\|
                008 %s
                041 1\\$aspa$heng
                245 00$aLa marea$hVídeo
                260 \\\\$c2019
                300 \\\\$a1 videodisco (Blu-ray) (104 min.)$bson., col.
                """.formatted("######s########sp#####g######|###vl####c".replace('#', '\\'))))
                .contains(
                        "=007  vd#csa#z|",
                        "=008  ######s2019####sp#104#g######|###vlspa#c",
                        "=245  03$aLa marea$hVídeo");
    }

    @Test
    void aRemoteGameForChildren() {
        assertThat(followed("computer-files", "spa", """
                260 \\\\$c[2021]
                300 \\\\$a1 fichero$bson., col.
                516 \\\\$aJuego
                655 \\1$aVideojuego educativo
                655 \\1$aArchivos de ordenador infantiles
                """))
                .contains(
                        "=007  cr#cna|||m||||",
                        "=008  ######s2021####sp######o##g########spa#c",
                        "=080  1#$a087.5:793.7:37(0.034)");
    }
}
