package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.review.Decision;
import org.fitxa.review.Decisions;

/**
 * Gives the demo's supervisor something to review. The 999 of each record tells its story: who submitted it ($u), how
 * many days ago ($d), the fields that it lacked when it was imported ($n), and why it was returned ($r), with a comment
 * ($c) for each tag ($t).
 */
@Singleton
record DemoQueue(Database database, SavePath savePath, Decisions decisions) {
    private static final String STORY = "999";

    void load(Function<String, User> users) throws IOException {
        try (InputStream in = Objects.requireNonNull(DemoQueue.class.getResourceAsStream("/demo/queue.mrk"))) {
            for (String text : new String(in.readAllBytes(), UTF_8).split("\\R\\R", -1)) {
                MarcRecord record = Mrk.parse(text);
                tell(record.dataFields(STORY).get(0), record.without(STORY), users);
            }
        }
    }

    private void tell(DataField story, MarcRecord record, Function<String, User> users) {
        User cataloguer = users.apply(story.first('u').orElseThrow());
        Change change = Change.create(record.kind(), record);
        if (story.has('n')) {
            MarcRecord brief = record.withFields(record.fields().stream()
                    .filter(field -> !story.values("n").contains(field.tag()))
                    .toList());
            StoredRecord old = savePath.save(Change.create(record.kind(), brief), Reason.IMPORT, cataloguer)
                    .record();
            change = Change.update(old.kind(), old.id(), old.version(), record);
        }
        StoredRecord stored = savePath.save(change, Reason.SUBMIT, cataloguer).record();
        story.first('r')
                .ifPresent(comment -> decisions.decide(
                        stored,
                        stored.version(),
                        new Decision(Reason.RETURN, comment, comments(story, stored.marc())),
                        users.apply("supervisor")));
        int days = Integer.parseInt(story.first('d').orElseThrow());
        database.run(sql -> Map.of("record", "saved_at", "record_version", "saved_at", "review", "since")
                .forEach((table, time) -> sql.run(
                        "update " + table + " set " + time + " = " + time
                                + " - make_interval(days => ?) where kind = ? and id = ?",
                        days,
                        stored.kind().id(),
                        stored.id())));
    }

    private static Map<Integer, String> comments(DataField story, MarcRecord record) {
        List<String> tags = record.fields().stream().map(Field::tag).toList();
        Iterator<String> comments = story.values("c").iterator();
        return story.values("t").stream().collect(Collectors.toMap(tags::indexOf, tag -> comments.next()));
    }
}
