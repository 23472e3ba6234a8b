package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Tells the encoding of each record of one file from its bytes. */
final class EncodingDetector {
    private static final List<Encoding> CANDIDATES = List.of(Encoding.WINDOWS_1252, Encoding.MARC_8, Encoding.ISO_5426);
    private static final int SAMPLE_LENGTH = 2000;
    private static final int CLEAR_LEAD = 2;
    private static final int MEMORY = 63;

    /** The encodings of the latest records whose spelling left no doubt. */
    private final Deque<Encoding> recent = new ArrayDeque<>();

    private record Reading(Encoding encoding, String text, int spelling) {}

    /** What the record says of itself counts only where the bytes are good in two encodings. */
    Encoding detect(byte[] source, Utf8.Census census, boolean saysUnicode, List<Text> warnings) {
        if (census.sequences() > census.strays()) {
            return Encoding.UTF_8;
        }
        boolean undecided = census.sequences() == census.strays();
        if (saysUnicode && undecided && Iso2709.find(source, Marc8.ESCAPE, 0, source.length) == source.length) {
            return Encoding.UTF_8;
        }
        String bytes = new String(source, ISO_8859_1);
        if (saysUnicode && undecided) {
            return Marc8.holdsOtherScript(bytes) ? Encoding.MARC_8 : Encoding.UTF_8;
        }
        if (Marc8.changesScript(bytes)) {
            return Encoding.MARC_8;
        }
        if (census.strays() == 0) {
            return Marc8.hasReferences(bytes) ? Encoding.MARC_8 : Encoding.UTF_8;
        }
        Encoding best = bySpelling(sample(bytes), warnings);
        boolean latin1 = best == Encoding.WINDOWS_1252 && bytes.chars().noneMatch(c -> c >= 0x80 && c < 0xA0);
        return latin1 ? Encoding.LATIN_1 : best;
    }

    private Encoding bySpelling(String sample, List<Text> warnings) {
        List<Reading> readings =
                CANDIDATES.stream().map(candidate -> read(sample, candidate)).toList();
        Reading bestSpelt = Collections.max(readings, Comparator.comparingInt(Reading::spelling));
        Reading chosen = Collections.max(readings, Comparator.comparingDouble(this::likelihood));
        boolean plain = leads(bestSpelt, readings, Reading::spelling);
        boolean overruled = plain && !chosen.text().equals(bestSpelt.text());
        if (overruled || !leads(chosen, readings, this::likelihood)) {
            warnings.add(Message.of(
                    "formats.encoding.guessed",
                    chosen.encoding().id(),
                    Excerpt.of(chosen.text().strip())));
        }
        if (plain) {
            remember(overruled ? bestSpelt.encoding() : chosen.encoding());
        }
        return chosen.encoding();
    }

    /** Most files keep to one encoding, so each doubling of the records that had this one is worth a point. */
    private double likelihood(Reading reading) {
        return reading.spelling() + Math.log1p(Collections.frequency(recent, reading.encoding())) / Math.log(2);
    }

    private static boolean leads(Reading leader, List<Reading> readings, ToDoubleFunction<Reading> score) {
        double bar = score.applyAsDouble(leader) - CLEAR_LEAD;
        return readings.stream()
                .allMatch(other -> other.text().equals(leader.text()) || score.applyAsDouble(other) <= bar);
    }

    private void remember(Encoding encoding) {
        recent.addLast(encoding);
        if (recent.size() > MEMORY) {
            recent.removeFirst();
        }
    }

    private static Reading read(String sample, Encoding encoding) {
        String text = Normalizer.normalize(decode(sample, encoding), Normalizer.Form.NFC);
        return new Reading(encoding, text, Plausibility.of(text));
    }

    private static String decode(String sample, Encoding encoding) {
        return switch (encoding) {
            case MARC_8 -> Marc8.resolveReferences(Marc8.decode(sample));
            case ISO_5426 -> Iso5426.decode(sample);
            default -> new String(sample.getBytes(ISO_8859_1), Utf8.WINDOWS_1252);
        };
    }

    /** The words that have a byte beyond ASCII, without the subfield codes that would pass for their first letters. */
    private static String sample(String bytes) {
        StringBuilder sample = new StringBuilder();
        int start = 0;
        boolean wanted = false;
        for (int i = 0; i <= bytes.length() && sample.length() < SAMPLE_LENGTH; i++) {
            char c = i < bytes.length() ? bytes.charAt(i) : ' ';
            boolean delimiter = c == Iso2709.SUBFIELD || c == '$';
            wanted |= c > 0x7F && i >= start;
            if (c <= ' ' || delimiter || c == '<' || c == '>' || c == '"') {
                if (wanted) {
                    sample.append(bytes, start, Math.min(i, start + SAMPLE_LENGTH))
                            .append(' ');
                }
                start = delimiter ? i + 2 : i + 1;
                wanted = false;
            }
        }
        return sample.toString();
    }
}
