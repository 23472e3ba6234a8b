package org.fitxa.editing;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.links.Linking;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Carries out a guided step in one transaction. The records that it makes are drafts, for the cataloguer to finish. */
@Singleton
public class GuidedSteps {
    private final Database database;
    private final SavePath savePath;
    private final Practice practice;
    private final Linking linking;

    GuidedSteps(Database database, SavePath savePath, Practice practice, Linking linking) {
        this.database = database;
        this.savePath = savePath;
        this.practice = practice;
        this.linking = linking;
    }

    /** Answers the records that were written, the new ones first. A step sent twice is stale the second time. */
    public List<StoredRecord> take(Guided guided, int id, int version, User user) {
        return database.transaction(sql -> {
            Bench bench = new Bench(sql, savePath, linking, new Starts(practice, user));
            List<StoredRecord> serials = bench.lock(Stream.concat(
                            Stream.of(id),
                            guided.partners().stream().map(Guided.Partner::id).filter(each -> each != 0))
                    .toList());
            StoredRecord serial = serials.get(0);
            if (serial.version() != version) {
                throw new Refusal(Refusal.Cause.STALE, Message.of("catalogue.stale", serial.titn(), serial.version()));
            }
            switch (guided.course()) {
                case MERGER -> new Successions(bench, guided).merge(serials);
                case SPLIT -> new Successions(bench, guided).split(serial);
                case ISSUE -> new MonographicIssue(bench, guided).of(serial);
                case ALSO_ONLINE, ONLY_ONLINE, ALSO_PRINT -> new OtherCarrier(bench, guided).of(serial);
            }
            return Catalogue.byIds(sql, Kind.BIBLIOGRAPHIC, bench.written()).stream()
                    .sorted(Comparator.comparingInt(record -> bench.written().indexOf(record.id())))
                    .toList();
        });
    }
}
