package org.fitxa.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Tells the encoding of each record of one file from its bytes. */
final class EncodingDetector {
    private static final List<Encoding> CANDIDATES = List.of(Encoding.WINDOWS_1252, Encoding.MARC_8, Encoding.ISO_5426);
    private static final int SAMPLE_LENGTH = 2000;
    private static final int CLEAR_LEAD = 2;

    private final Marc8 marc8;
    /** The encodings that earlier records clearly had. */
    private final Set<Encoding> seen = new HashSet<>();

    private record Reading(Encoding encoding, int score) {}

    EncodingDetector(Marc8 marc8) {
        this.marc8 = marc8;
    }

    /** What the record says of itself counts only where the bytes are good in two encodings. */
    Encoding detect(byte[] source, Utf8.Census census, boolean saysUnicode, List<Text> warnings) {
        if (census.sequences() > census.strays() || (saysUnicode && census.sequences() == census.strays())) {
            return Encoding.UTF_8;
        }
        String bytes = new String(source, ISO_8859_1);
        if (Marc8.changesScript(bytes)) {
            return Encoding.MARC_8;
        }
        if (census.strays() == 0) {
            return bytes.contains("&#x") ? Encoding.MARC_8 : Encoding.UTF_8;
        }
        Encoding best = bySpelling(sample(bytes), warnings);
        boolean latin1 = best == Encoding.WINDOWS_1252 && bytes.chars().noneMatch(c -> c >= 0x80 && c < 0xA0);
        return latin1 ? Encoding.LATIN_1 : best;
    }

    private Encoding bySpelling(String sample, List<Text> warnings) {
        List<Reading> readings = new ArrayList<>();
        Set<String> texts = new HashSet<>();
        for (Encoding candidate : CANDIDATES) {
            String text = decode(sample, candidate);
            if (texts.add(text)) {
                readings.add(new Reading(candidate, Plausibility.of(text)));
            }
        }
        readings.sort(Comparator.comparingInt(Reading::score).reversed());
        Reading best = readings.get(0);
        List<Encoding> close = readings.stream()
                .filter(reading -> best.score() - reading.score() < CLEAR_LEAD)
                .map(Reading::encoding)
                .toList();
        if (close.size() == 1 && best.score() > 0) {
            seen.add(best.encoding());
            return best.encoding();
        }
        // A file that has kept to one encoding so far most likely still does.
        if (seen.size() == 1 && close.containsAll(seen)) {
            return seen.iterator().next();
        }
        String example =
                Excerpt.of(Normalizer.normalize(decode(sample, best.encoding()).strip(), Normalizer.Form.NFC));
        warnings.add(Message.of("formats.encoding.guessed", best.encoding().id(), example));
        return best.encoding();
    }

    private String decode(String sample, Encoding encoding) {
        return switch (encoding) {
            case MARC_8 -> marc8.decode(sample);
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
