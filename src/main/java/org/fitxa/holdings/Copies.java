package org.fitxa.holdings;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** What staff do with holdings outside the editor. It all goes through the save path, which checks their rights. */
@Singleton
public class Copies {
    public static final int MOST_AT_ONCE = 100;

    private final Database database;
    private final SavePath savePath;
    private final Practice practice;
    private final LocalHoldings local;

    Copies(Database database, SavePath savePath, Practice practice, LocalHoldings local) {
        this.database = database;
        this.savePath = savePath;
        this.practice = practice;
        this.local = local;
    }

    /** Publishes a copy for each barcode, which may be empty. One that is refused stops no other. */
    public List<Outcome> add(StoredRecord title, NewCopy copy, List<String> barcodes, User user) {
        requireFew(barcodes.size());
        List<Change> changes = barcodes.stream()
                .map(barcode -> copy.of(title, practice.profile(), barcode))
                .toList();
        return database.transaction(sql -> savePath.save(sql, changes, Reason.SUBMIT, user));
    }

    /** Moves them all to the title, or none. */
    public void move(List<Integer> ids, StoredRecord title, User user) {
        requireFew(ids.size());
        database.run(sql -> {
            List<Change> changes = Catalogue.locked(sql, Kind.HOLDINGS, ids).stream()
                    .filter(holding -> !Holding.title(holding.marc()).equals(Optional.of(title.id())))
                    .map(holding -> moved(holding, title.id()))
                    .toList();
            requireAll(savePath.save(sql, changes, Reason.SAVE, user));
        });
    }

    /** Deletes them all, or none. */
    public void delete(List<Integer> ids, User user) {
        requireFew(ids.size());
        database.run(sql -> {
            List<Change> changes = Catalogue.locked(sql, Kind.HOLDINGS, ids).stream()
                    .filter(holding -> !holding.deleted())
                    .map(holding -> Change.delete(Kind.HOLDINGS, holding.id(), holding.version()))
                    .toList();
            requireAll(savePath.save(sql, changes, Reason.DELETE, user));
        });
    }

    /**
     * Turns the local fields of a title into holdings records, and takes them out of it. The description is as it was,
     * so the title keeps its 040 and its review state.
     *
     * @param library whose fields, or nothing for every library's
     */
    public void convertLocal(int titleId, Optional<String> library, User user) {
        database.run(sql -> {
            StoredRecord title =
                    Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, List.of(titleId)).get(0);
            List<LocalHolding> chosen = local.of(title.marc()).stream()
                    .filter(each -> library.map(each.library()::equals).orElse(true))
                    .toList();
            List<Change> copies = chosen.stream()
                    .map(each -> each.asCopy().of(title, practice.profile(), ""))
                    .toList();
            requireAll(savePath.save(sql, copies, Reason.SUBMIT, user));
            List<Field> fields = new ArrayList<>(title.marc().fields());
            fields.removeAll(chosen.stream().map(LocalHolding::field).collect(Collectors.toSet()));
            Change without = Change.update(
                    title.kind(), title.id(), title.version(), title.marc().withFields(fields));
            requireAll(savePath.save(sql, List.of(without), Reason.LINK, user));
        });
    }

    public static void requireFew(int copies) {
        if (copies < 1 || copies > MOST_AT_ONCE) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("holdings.howMany", MOST_AT_ONCE));
        }
    }

    static Change moved(StoredRecord holding, int title) {
        return Change.update(Kind.HOLDINGS, holding.id(), holding.version(), Holding.under(title, holding.marc()));
    }

    /** Throws the first refusal, which undoes the transaction. */
    static void requireAll(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Refused refused) {
                throw refused.refusal();
            }
        }
    }
}
