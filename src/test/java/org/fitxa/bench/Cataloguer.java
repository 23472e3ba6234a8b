package org.fitxa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.web.staff.CheckRoutes;
import org.fitxa.web.staff.CopyRoutes;
import org.fitxa.web.staff.HeadingRoutes;
import org.fitxa.web.staff.SaveRoutes;
import org.fitxa.web.staff.WireRecord;

/**
 * Catalogues a new title every four minutes with the editor's own requests: looks for it, types it at five keys a
 * second with a check after every key, picks two headings, submits it and adds a copy.
 */
record Cataloguer(Client client, Random random, Day day) {
    private static final int FIELDS = 10;
    private static final int KEYS = 20;
    private static final Pattern SAVED = Pattern.compile("\"id\":(\\d+)");

    /** Starts anywhere in the first record, so that not everyone saves at once. */
    Runnable work() {
        AtomicInteger done = new AtomicInteger(random.nextInt(FIELDS));
        return () -> catalogue(done.getAndSet(0));
    }

    private void catalogue(int fieldsDone) {
        MarcRecord record = Network.newTitle(random.nextInt(1_000_000));
        day.pause(random, 10);
        String title = Client.encoded(record.first("245", 'a').orElseThrow());
        day.time("staff: search", () -> client.get("/staff?q=" + title));
        day.pause(random, 10);
        day.time("staff: editor page", () -> client.get("/staff/bibs/new?module=monographs&language=spa"));
        for (int field = fieldsDone; field < FIELDS; field++) {
            day.pause(random, 15);
            type(record, field % 5 == 4);
        }
        String[] reply = new String[1];
        day.time(
                "staff: save",
                () -> reply[0] = client.post(
                        "/staff/editor/bibs",
                        new SaveRoutes.Save(0, 0, UUID.randomUUID(), true, WireRecord.of(record))));
        Matcher saved = SAVED.matcher(reply[0]);
        assertThat(saved.find()).as(reply[0]).isTrue();
        day.pause(random, 20);
        CopyRoutes.Adding copy =
                new CopyRoutes.Adding("G0251", "", "N 1", "", "", "", List.of("L" + System.nanoTime()));
        day.time(
                "staff: save a copy",
                () -> assertThat(client.post("/staff/copies/" + saved.group(1) + "/add", copy))
                        .contains("\"refusal\":\"\""));
    }

    private void type(MarcRecord record, boolean heading) {
        for (int key = 1; key <= KEYS; key++) {
            WireRecord typed = WireRecord.of(record.plus(DataField.of(
                    "500", ' ', ' ', new Subfield('a', "Nota".repeat(KEYS).substring(0, key)))));
            day.time(
                    "staff: check",
                    () -> client.post("/staff/editor/check", new CheckRoutes.Typed(0, typed, null, false, null)));
            if (heading && key <= KEYS / 2) {
                day.time("staff: type-ahead", () -> AuthorityBenchmark.typeAhead(client, random));
            }
            day.pause(random, 0.2);
        }
        WireRecord whole = WireRecord.of(record);
        day.time(
                "staff: link headings",
                () -> client.post("/staff/editor/headings/link", new HeadingRoutes.Edited(whole, whole)));
        day.time(
                "staff: duplicates",
                () -> client.post("/staff/editor/duplicates", new CheckRoutes.Typed(0, whole, null, false, null)));
    }
}
