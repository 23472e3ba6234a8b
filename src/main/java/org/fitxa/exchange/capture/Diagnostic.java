package org.fitxa.exchange.capture;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.Folding;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** A source's reason for refusing, in the reader's words. The two protocols number much the same reasons differently. */
enum Diagnostic {
    SYSTEM("1", "1"),
    BUSY("2", "2"),
    ACCESS("3 68", "101 236 1010 1011 1012 1013 1014 1015"),
    VERSION("5", ""),
    REQUEST("4 6 7 8", ""),
    QUERY("10 11 13 14 37 47 48", "3 107 108 110"),
    WORDS("12 23 38", "5 6 8 11"),
    STOPWORDS("35", "4"),
    TERM("27 36", "124 125 126"),
    INDEX("15 16", "114 116"),
    RELATION("18 19 20 22 24", "113 115 117 118 119 120 121 122 123"),
    DATABASE("235", "23 29 109 235"),
    HITS("60", "12 31 32 33"),
    RANGE("61 62", "13"),
    SCHEMA("66 67 69 71", "25 26 227 238 239"),
    RECORD("63 64 65", "14"),
    SIZE("70", "16 17");

    private static final String SRU_SET = "info:srw/diagnostic/1/";
    private static final int LONGEST_DETAIL = 200;

    private final Pattern sru;
    private final Pattern bib1;

    Diagnostic(String sru, String bib1) {
        this.sru = Pattern.compile(sru.replace(' ', '|'));
        this.bib1 = Pattern.compile(bib1.replace(' ', '|'));
    }

    static Text sru(String uri, String detail) {
        String number = uri.startsWith(SRU_SET) ? uri.substring(SRU_SET.length()) : uri;
        return worded(each -> each.sru.matcher(number).matches(), "SRU " + number, detail);
    }

    static Text bib1(String number, String detail) {
        return worded(each -> each.bib1.matcher(number).matches(), "Bib-1 " + number, detail);
    }

    private static Text worded(Predicate<Diagnostic> means, String code, String detail) {
        String meaning = Stream.of(values())
                .filter(means)
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("other");
        return detailed(Message.of("capture.diagnostic." + meaning), detail.isBlank() ? code : code + ": " + detail);
    }

    /** With a source's own words after it, cut to one short line. */
    static Text detailed(Text text, String detail) {
        String line = Folding.cut(detail.replaceAll("[\\s\\p{Cc}]+", " ").strip(), LONGEST_DETAIL);
        return line.isEmpty() ? text : Message.of("capture.detailed", text, line);
    }
}
