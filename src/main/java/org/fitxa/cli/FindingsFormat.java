package org.fitxa.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import org.fitxa.rules.Finding;
import org.fitxa.text.Csv;
import org.fitxa.text.Language;
import org.fitxa.text.Message;

/** The ways in which {@code validate} prints a finding. Each is one line. */
enum FindingsFormat {
    TEXT,
    JSON,
    CSV;

    String header() {
        return this == CSV ? Csv.line("file", "record", "tag", "rule", "severity", "message") : "";
    }

    String line(String file, int record, Finding finding, Language language) {
        String tag = finding.place().tag();
        String severity = finding.severity().id();
        String message = finding.message().in(language);
        return switch (this) {
            case TEXT ->
                Terminal.oneLine(file + ":" + record + ": " + tag + " "
                                + Message.of("cli.severity." + severity).in(language) + " " + finding.rule() + ": "
                                + message)
                        + "\n";
            case JSON ->
                "{\"file\":" + json(file) + ",\"record\":" + record + ",\"tag\":" + json(tag) + ",\"rule\":"
                        + json(finding.rule()) + ",\"severity\":" + json(severity) + ",\"message\":" + json(message)
                        + "}\n";
            case CSV -> Csv.line(file, String.valueOf(record), tag, finding.rule(), severity, message);
        };
    }

    private static String json(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
