package org.fitxa.holdings;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Write;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Ties each holdings record to its title (004) and its library (852 $a), and keeps its barcodes its own. */
@Singleton
class HoldingsStep implements SaveStep {
    private final Practice practice;

    HoldingsStep(Practice practice) {
        this.practice = practice;
    }

    @Override
    public void prepare(Batch batch) {
        User user = batch.user();
        if (user != null && !batch.reason().isSystems()) {
            batch.of(Kind.HOLDINGS).forEach(write -> Rights.enforce(write, user));
        }
        List<Write> writes = toStore(batch);
        if (!writes.isEmpty()) {
            boolean imported = batch.reason() == Reason.IMPORT;
            HeldTitles titles = new HeldTitles(
                    batch.sql(), writes.stream().map(Write::marc).toList(), imported, practice.systemFields());
            writes.forEach(write -> attach(write, titles, imported));
            Barcodes.keepUnique(batch.sql(), toStore(batch));
        }
    }

    private static List<Write> toStore(Batch batch) {
        return batch.of(Kind.HOLDINGS).stream()
                .filter(write -> !write.deletes())
                .toList();
    }

    private static void attach(Write write, HeldTitles titles, boolean imported) {
        MarcRecord holding = write.marc();
        Optional<MarcRecord> before = Optional.ofNullable(write.previous())
                .filter(previous -> !previous.deleted())
                .map(StoredRecord::marc);
        // A file that is imported again must not undo an attachment that staff have made since.
        Optional<Integer> title = titles.of(holding)
                .or(() -> before.filter(any -> imported && titles.titn(holding).isEmpty())
                        .flatMap(Holding::title));
        Optional<TitleNumber> named = TitleNumber.of(holding);
        if (title.isPresent()) {
            write.amend(Holding.under(title.get(), holding));
        } else if (imported) {
            named.ifPresent(number -> write.amend(holding.with(new ControlField("004", number.toString()))));
            write.note(named.map(number -> Message.of("holdings.keptWithoutTitle", number.number()))
                    .orElse(Message.of("holdings.keptWithout004")));
        } else if (before.filter(old -> staysUnattached(old, holding)).isEmpty()) {
            write.refuse(
                    Refusal.Cause.UNSTORABLE,
                    Message.of(
                            "holdings.noTitle",
                            holding.control("004").orElse("").strip()));
        }
    }

    private static boolean staysUnattached(MarcRecord before, MarcRecord after) {
        return Holding.title(before).isEmpty() && Holding.title(after).isEmpty();
    }

    @Override
    public void written(Batch batch) {
        HoldingRows.write(batch.sql(), batch.of(Kind.HOLDINGS));
    }
}
