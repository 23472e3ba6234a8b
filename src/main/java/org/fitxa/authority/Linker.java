package org.fitxa.authority;

import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.fitxa.database.Sql;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Fix;
import org.fitxa.text.Message;

/** Links the headings of titles to AUTO. It reads the database when it is made, for all its titles. */
public final class Linker {
    private final Auto auto;
    private final Lookup lookup;

    /** The controlled fields of the titles that it was made for, which are costly to read again. */
    private final IdentityHashMap<MarcRecord, List<Controlled>> read = new IdentityHashMap<>();

    public Linker(Sql sql, Auto auto, Collection<MarcRecord> records) {
        this.auto = auto;
        Set<Integer> ids = new HashSet<>();
        for (MarcRecord record : records) {
            List<Controlled> controlled = auto.tags(record).in(record);
            read.put(record, controlled);
            controlled.forEach(field -> ids.add(auto.linked(field.field())));
        }
        ids.remove(0);
        lookup = new Lookup(sql, ids);
        Set<String> keys = new HashSet<>();
        for (List<Controlled> controlled : read.values()) {
            for (Controlled field : controlled) {
                // Most headings of a stored title still agree with their $0, and need not be looked for by their words.
                if (!lookup.hasHeading(auto.linked(field.field()), field.whole())) {
                    keys.add(field.whole().key());
                    keys.add(field.main().key());
                }
            }
        }
        lookup.readForms(sql, keys);
    }

    public Linked link(MarcRecord record) {
        return link(record, record.withFields(List.of()));
    }

    /**
     * For a record that is being typed, given how it stood a moment ago. A subject that has lost one of its halves
     * since then was removed on purpose, and its other half goes too.
     */
    public Linked link(MarcRecord record, MarcRecord before) {
        Fix mend = new Fix(Message.of("auto.fix"), current -> link(current).record());
        List<Controlled> controlled = read.get(record);
        return new Linking(record, auto, lookup, mend)
                .result(controlled == null ? auto.tags(record).in(record) : controlled, before);
    }

    /** The authorities that answer to a field of one of the titles. */
    List<Authority> answering(MarcRecord record, Controlled field) {
        return Match.of(field, auto.practice().isbd().language(record), lookup, auto)
                .authorities();
    }
}
