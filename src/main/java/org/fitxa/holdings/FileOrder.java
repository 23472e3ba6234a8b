package org.fitxa.holdings;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.fitxa.formats.Entry;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Union catalogues write each title's holdings straight after it, with no 004. This gives such a holding the number of
 * that title. A file that has all its titles first says nothing by its order, and is left as it is.
 */
public final class FileOrder implements Iterator<Entry> {
    private final Iterator<Entry> entries;
    private @Nullable MarcRecord title;
    private long titles;
    private boolean sawHolding;
    private boolean interleaved;

    public FileOrder(Iterator<Entry> entries) {
        this.entries = entries;
    }

    @Override
    public boolean hasNext() {
        return entries.hasNext();
    }

    @Override
    public Entry next() {
        Entry entry = entries.next();
        if (!(entry instanceof Entry.Read read) || read.record().kind() == Kind.AUTHORITY) {
            // What could not be read may have been the title of the holdings that follow.
            title = null;
            return entry;
        }
        if (read.record().kind() == Kind.BIBLIOGRAPHIC) {
            title = read.record();
            titles++;
            interleaved |= sawHolding;
            return read;
        }
        sawHolding = true;
        return Optional.ofNullable(title)
                .filter(any -> (titles == 1 || interleaved)
                        && TitleNumber.of(read.record()).isEmpty())
                .flatMap(before -> before.control("001")
                        .filter(number -> !number.isBlank())
                        .map(number ->
                                TitleNumber.read(number, before.control("003").orElse(""))))
                .map(number -> under(number, read))
                .orElse(read);
    }

    private static Entry.Read under(TitleNumber number, Entry.Read read) {
        List<Text> warnings = new ArrayList<>(read.warnings());
        warnings.add(Message.of("holdings.givenPrecedingTitle", number.number()));
        return new Entry.Read(
                read.number(), read.place(), read.record().with(new ControlField("004", number.toString())), warnings);
    }
}
