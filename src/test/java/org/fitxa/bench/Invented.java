package org.fitxa.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.catalogue.Titn;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.testing.Records;

/**
 * A bilingual catalogue that follows from its seed. Of its authorities, 70% are persons, and the rest pairs of bodies,
 * topics and places. Words, headings and copies are all skewed: a few are very common, and most are rare.
 */
record Invented(long seed, int titles, int authorities, int copies, int libraries) {
    private static final String AGENCY = "ES-VgaRLPE";
    private static final int SURNAMES = 6_000;

    private Random random(int kind, int id) {
        return new Random(new SplittableRandom(seed * 31 + ((long) kind << 32) + id).nextLong());
    }

    int persons() {
        return authorities * 7 / 10;
    }

    private int pairs() {
        return (authorities - persons()) / 2;
    }

    String library(int index) {
        return "%c%04d".formatted("ABG".charAt(index % 3), 1000 + index);
    }

    /** Pairs take turns: four topics, a body, four topics, a place. */
    private static String pairType(int pair) {
        return pair % 5 != 4 ? "50" : pair % 10 == 4 ? "10" : "51";
    }

    private static String pairHeading(int pair, boolean basque) {
        Vocabulary words = basque ? Vocabulary.BASQUE : Vocabulary.SPANISH;
        return switch (pairType(pair)) {
            case "10" -> "2\\$a" + (basque ? words.name(pair) + " Elkartea" : "Asociación " + words.name(pair));
            case "51" -> "\\\\$a" + words.name(pair) + (basque ? " (Herria)" : " (Municipio)");
            default ->
                "\\\\$a" + Vocabulary.capital(words.word(pair / 4)) + (pair % 4 == 0 ? "" : "$x" + words.name(pair % 4))
                        + (basque ? " gaia" : "");
        };
    }

    private String person(int index) {
        Random random = random(1, index);
        Vocabulary words = index % 3 == 0 ? Vocabulary.BASQUE : Vocabulary.SPANISH;
        return words.name(Vocabulary.skewed(random, SURNAMES, 10)) + " " + words.name(index / 400) + ", "
                + words.name(index % 400);
    }

    /** Counting from 1. */
    MarcRecord authority(int id) {
        List<String> fields = new ArrayList<>(List.of(
                "001 " + id, "003 " + AGENCY, "008 240115nn\\azznnaabn\\\\\\\\\\\\\\\\\\\\\\a\\aac\\\\\\\\\\c"));
        Random random = random(2, id);
        if (id <= persons()) {
            String name = person(id - 1);
            fields.addAll(List.of("040 \\\\$aA1000$bbaqspa$cELS", "100 1\\$a" + name));
            if (random.nextInt(4) == 0) {
                fields.add("400 0\\$a" + name.replaceFirst("(.*), (.*)", "$2 $1"));
            }
        } else {
            int pair = (id - persons() - 1) / 2;
            boolean basque = (id - persons()) % 2 == 1;
            fields.addAll(List.of(
                    "040 \\\\$aA1000$b" + (basque ? "baq" : "spa") + "$cELS",
                    "1" + pairType(pair) + " " + pairHeading(pair, basque),
                    "7" + pairType(pair) + " " + pairHeading(pair, !basque).replaceFirst("^(.).", "$14")));
        }
        fields.add("670 \\\\$a" + Vocabulary.SPANISH.sentence(random, 3));
        return Records.record(Records.AUTHORITY, fields.toArray(String[]::new));
    }

    MarcRecord title(int id) {
        Random random = random(3, id);
        boolean basque = random.nextInt(10) < 3;
        boolean inBasque = basque || random.nextInt(10) == 0;
        Vocabulary words = basque ? Vocabulary.BASQUE : Vocabulary.SPANISH;
        int kind = random.nextInt(100);
        int year = 2026 - Vocabulary.skewed(random, 120, 15);
        String author = person(Vocabulary.skewed(random, persons(), 200));
        List<String> fields = new ArrayList<>(List.of(
                "001 " + id,
                "003 " + AGENCY,
                "008 240115s%d    sp    %c      000 0 %s c"
                        .formatted(
                                year,
                                "  gjd".charAt(random.nextInt(5)),
                                basque ? "baq" : random.nextInt(12) == 0 ? "eng" : "spa"),
                "017 \\\\$aBI %d-%d".formatted(id, year),
                "020 \\\\$a" + isbn(id),
                "040 \\\\$a" + library(random.nextInt(libraries)) + "$b" + (inBasque ? "baq" : "spa") + "$cELS",
                "080 1\\$a%d.%d".formatted(Vocabulary.skewed(random, 900, 5) + 100, random.nextInt(99)),
                "100 1\\$a" + author,
                "245 10$a" + words.sentence(random, 1 + random.nextInt(5))
                        + (random.nextInt(3) == 0 ? "$b: " + words.sentence(random, 4) : "") + "$c"
                        + author.replaceFirst("(.*), (.*)", "$2 $1"),
                "260 \\\\$a"
                        + List.of("Madrid", "Barcelona", "Bilbao", "Donostia", "Iruñea", "Sevilla")
                                .get(Vocabulary.skewed(random, 6, 1))
                        + "$b" + words.name(Vocabulary.skewed(random, 20_000, 5)) + "$c" + year,
                "300 \\\\$a%d %s$c%d cm"
                        .formatted(30 + random.nextInt(500), inBasque ? "or." : "p.", 17 + random.nextInt(14))));
        if (random.nextInt(3) == 0) {
            fields.add(
                    "490 0\\$a" + words.name(Vocabulary.skewed(random, 30_000, 10)) + "$v" + (1 + random.nextInt(200)));
        }
        if (random.nextInt(4) == 0) {
            fields.add("520 \\\\$a" + words.sentence(random, 15 + random.nextInt(30)));
        }
        for (int left = random.nextInt(4); left > 0; left--) {
            int pair = Vocabulary.skewed(random, pairs(), 5);
            String heading = pairHeading(pair, inBasque);
            fields.add(
                    pairType(pair).equals("10")
                            ? "710 " + heading
                            : "6" + pairType(pair) + " \\" + (inBasque ? '4' : '1') + heading.substring(2));
        }
        for (int left = Vocabulary.skewed(random, 4, 1); left > 0; left--) {
            fields.add("700 1\\$a" + person(random.nextInt(persons())));
        }
        fields.sort(Comparator.comparing(field -> field.substring(0, 3)));
        return Records.record(
                kind < 86
                        ? Records.BOOK
                        : kind < 95 ? Records.VIDEO : kind < 98 ? Records.SERIAL : Records.COMPUTER_FILE,
                fields.toArray(String[]::new));
    }

    static String isbn(int id) {
        String stem = "97884%07d".formatted(id);
        return stem
                + (10
                                - IntStream.range(0, 12)
                                                .map(i -> (stem.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                                                .sum()
                                        % 10)
                        % 10;
    }

    /** Copies come in the order of their titles, as a library system writes them. The mean gives the total. */
    Stream<MarcRecord> holdings() {
        AtomicInteger ids = new AtomicInteger();
        double mean = copies / (double) titles;
        return IntStream.rangeClosed(1, titles)
                .boxed()
                .flatMap(title -> {
                    Random random = random(4, title);
                    // Pareto: most titles have two or three, and a best seller is in every library.
                    int count =
                            (int) Math.min(2.0 * libraries, 0.43 * mean / Math.pow(1 - random.nextDouble(), 1 / 1.55));
                    return IntStream.range(0, count).mapToObj(i -> copy(ids.incrementAndGet(), title, random));
                })
                .limit(copies);
    }

    private MarcRecord copy(int id, int title, Random random) {
        return new MarcRecord(
                new Leader(Records.HOLDINGS),
                List.of(
                        new ControlField("001", String.valueOf(id)),
                        new ControlField("003", AGENCY),
                        new ControlField("004", Titn.format(title)),
                        new ControlField("008", "2512010u    0   4001uuund0251201"),
                        DataField.of(
                                "852",
                                ' ',
                                ' ',
                                new Subfield('a', library(Vocabulary.skewed(random, libraries, 20))),
                                new Subfield('b', random.nextBoolean() ? "Helduak" : "Haurrak"),
                                new Subfield('j', "N " + Vocabulary.SPANISH.name(title % 900)),
                                new Subfield('p', String.valueOf(7_000_000_000L + id)))));
    }
}
