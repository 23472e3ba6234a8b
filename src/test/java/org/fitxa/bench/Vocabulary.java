package org.fitxa.bench;

import java.util.Random;
import java.util.StringJoiner;

/** The words of one language: some real and common, and then as many made-up ones as a catalogue has. */
final class Vocabulary {
    static final Vocabulary SPANISH = new Vocabulary(
            "historia vida mundo libro guía tiempo amor país arte casa mar noche guerra niños ciudad cuentos viaje agua música secreto"
                    + " cocina montaña siglo mujeres años tierra sol escuela camino poesía memoria luna sombra río pueblo jardín",
            "de la el y en los del las un para",
            "ba ca ce chi da do es fe ga go la li lu ma me mon na ni ño pa pe ra re ri sa so ta te tri va vi za cía ón ar al");
    static final Vocabulary BASQUE = new Vocabulary(
            "euskal herria historia etxea liburua bizitza ipuinak mundua itsasoa gida mendia haurrak bidaia gaua ura eskola urteak"
                    + " lurra musika hitzak ama lagunak eguzkia ilargia sekretua hiria basoa kantak",
            "eta bat da ez",
            "a ba be bi e ga gi go ha he i ka ko ku la le ma men na o pi rra rri sa su ta te txa txi tze u za zi zu an er");

    private static final int SIZE = 400_000;

    private final String[] common;
    private final String[] slight;
    private final String[] syllables;

    private Vocabulary(String common, String slight, String syllables) {
        this.common = common.split(" ");
        this.slight = slight.split(" ");
        this.syllables = syllables.split(" ");
    }

    /** A number from 0 below the limit, each as likely as the inverse of its rank plus {@code flatness}. */
    static int skewed(Random random, int limit, int flatness) {
        return Math.min(
                limit - 1,
                (int) (flatness * Math.pow((limit + flatness) / (double) flatness, random.nextDouble())) - flatness);
    }

    /** The word of this rank. No two ranks share one. */
    String word(int rank) {
        if (rank < common.length) {
            return common[rank];
        }
        StringBuilder word = new StringBuilder();
        for (int rest = rank + syllables.length; rest > 0; rest /= syllables.length) {
            word.append(syllables[rest % syllables.length]);
        }
        return word.toString();
    }

    String name(int rank) {
        return capital(word(rank + common.length));
    }

    String anyWord(Random random) {
        return word(skewed(random, SIZE, 1));
    }

    String sentence(Random random, int words) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < words; i++) {
            if (i > 0 && random.nextInt(3) == 0) {
                text.add(slight[skewed(random, slight.length, 1)]);
            }
            text.add(anyWord(random));
        }
        return capital(text.toString());
    }

    static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
