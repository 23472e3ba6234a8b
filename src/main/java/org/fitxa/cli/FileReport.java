package org.fitxa.cli;

import java.io.IOException;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordWriter;
import org.fitxa.formats.Unwritable;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Tells of the warnings and rejected records of one file. */
final class FileReport {
    private final String file;
    private final Terminal terminal;
    private int rejected;

    FileReport(String file, Terminal terminal) {
        this.file = file;
        this.terminal = terminal;
    }

    /** The entry if it is a record, once its warnings or its rejection are told. */
    Entry.@Nullable Read admit(Entry entry) {
        if (entry instanceof Entry.Read read) {
            read.warnings().forEach(warning -> warn(entry, warning));
            return read;
        }
        reject(entry, ((Entry.Rejected) entry).cause());
        return null;
    }

    /** Writes a record, unless the format cannot hold it. */
    void write(Entry entry, MarcRecord record, RecordWriter writer) throws IOException {
        try {
            writer.write(record).forEach(warning -> warn(entry, warning));
        } catch (Unwritable e) {
            reject(entry, e.text());
        }
    }

    void warn(Entry entry, Text warning) {
        terminal.say(Message.of("cli.warning", file, entry.place(), warning));
    }

    void reject(Entry entry, Text cause) {
        rejected++;
        terminal.say(Message.of("cli.rejected", file, entry.place(), cause));
    }

    int rejected() {
        return rejected;
    }
}
