package org.fitxa.holdings;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SaveStep;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Sql;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal.Cause;

/** Ties each holdings record to its title (004) and its library (852 $a). */
@Singleton
class HoldingsStep implements SaveStep {
    private final Practice practice;

    HoldingsStep(Practice practice) {
        this.practice = practice;
    }

    @Override
    public void prepare(Batch batch) {
        keepTitlesThatAreHeld(batch);
        List<Write> writes = batch.of(Kind.HOLDINGS);
        if (writes.isEmpty()) {
            return;
        }
        boolean imported = batch.reason() == Reason.IMPORT;
        HeldTitles titles = new HeldTitles(batch.sql(), writes, imported, practice.systemFields());
        for (Write write : writes) {
            if (mayChange(write, batch) && !write.deletes()) {
                attach(write, titles.of(write.marc()), imported);
            }
        }
    }

    private static void keepTitlesThatAreHeld(Batch batch) {
        for (Write write : batch.of(Kind.BIBLIOGRAPHIC)) {
            int held = write.deletes()
                    ? batch.sql()
                            .first("select count(*) from holding where bib = ?", row -> row.getInt(1), write.id())
                            .orElse(0)
                    : 0;
            if (held > 0) {
                write.refuse(Cause.IN_USE, Message.of("holdings.titleHeld", Titn.format(write.id()), held));
            }
        }
    }

    private static boolean mayChange(Write write, Batch batch) {
        User user = batch.user();
        if (user == null) {
            return true;
        }
        if (!write.deletes() && libraries(write.marc()).isEmpty()) {
            write.refuse(Cause.UNSTORABLE, Message.of("holdings.noLibrary"));
            return false;
        }
        StoredRecord previous = write.previous();
        Set<String> own = Set.of(user.library());
        boolean allowed = user.is(Role.SUPERVISOR)
                || (own.equals(Set.copyOf(libraries(write.marc())))
                        && (previous == null || own.equals(Set.copyOf(libraries(previous.marc())))));
        if (!allowed) {
            write.refuse(Cause.NO_RIGHT, Message.of("holdings.otherLibrary", user.library()));
        }
        return allowed;
    }

    private static void attach(Write write, Optional<Integer> title, boolean imported) {
        String named = write.marc().control("004").orElse("").strip();
        if (title.isPresent()) {
            write.amend(write.marc().with(new ControlField("004", Titn.format(title.get()))));
        } else if (imported) {
            // Written as another system's number, it cannot be mistaken for a TITN.
            write.amend(HeldTitles.unattached(write.marc()));
            write.note(Message.of("holdings.keptWithoutTitle", named));
        } else {
            write.refuse(Cause.UNSTORABLE, Message.of("holdings.noTitle", named));
        }
    }

    @Override
    public void written(Batch batch) {
        List<Write> writes = batch.of(Kind.HOLDINGS);
        batch.sql()
                .batch(
                        "delete from holding where id = ?",
                        writes.stream()
                                .filter(write -> write.previous() != null)
                                .toList(),
                        write -> Sql.row(write.id()));
        batch.sql()
                .batch(
                        "insert into holding (id, bib, library) values (?, ?, ?)",
                        writes.stream().filter(write -> !write.deletes()).toList(),
                        write -> Sql.row(
                                write.id(),
                                write.marc().control("004").flatMap(Titn::parse).orElse(null),
                                libraries(write.marc()).stream().findFirst().orElse(null)));
    }

    private static List<String> libraries(MarcRecord holding) {
        return holding.dataFields("852").stream()
                .flatMap(location -> location.values("a").stream())
                .map(code -> code.replaceAll("\\p{Cntrl}", "").strip())
                .filter(code -> !code.isEmpty())
                .toList();
    }
}
