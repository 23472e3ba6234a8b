package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Outcome;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Database;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** What a cataloguer does to authorities without opening the editor. Each is one transaction of ordinary saves. */
@Singleton
public class Upkeep {
    private final Database database;
    private final SavePath savePath;
    private final Auto auto;

    Upkeep(Database database, SavePath savePath, Auto auto) {
        this.database = database;
        this.savePath = savePath;
        this.auto = auto;
    }

    /**
     * Makes one authority, or the two halves of a pair, and answers the first. A half that is in AUTO already
     * without a twin is paired and not made again.
     */
    public Authority create(AuthorityForm form, User user) {
        List<NewAuthority> halves = form.authorities(auto);
        return inTurn(sql -> {
            Lookup lookup = new Lookup(
                    sql, halves.stream().map(half -> half.heading().key()).toList(), List.of());
            List<Integer> ids = new ArrayList<>();
            boolean reused = false;
            for (NewAuthority half : halves) {
                List<Authority> same = lookup.withHeading(half.heading()).stream()
                        .filter(other -> other.twin() == 0 && other.language().equals(half.language()))
                        .toList();
                if (halves.size() == 2 && same.size() == 1) {
                    ids.add(same.get(0).id());
                    reused = true;
                    continue;
                }
                MarcRecord marc = half.marc(auto, user.library());
                if (!form.insists()) {
                    refuseClash(sql, marc);
                }
                boolean second = !ids.isEmpty() && !reused;
                marc = second ? TwinField.pointing(marc, Authority.require(sql, ids.get(0)), auto) : marc;
                ids.add(((Outcome.Saved)
                                savePath.saveOrThrow(sql, Change.create(Kind.AUTHORITY, marc), Reason.SUBMIT, user))
                        .record()
                        .id());
            }
            if (reused) {
                pair(sql, ids.get(0), ids.get(1), user);
            }
            return Authority.require(sql, ids.get(0));
        });
    }

    private void refuseClash(Sql sql, MarcRecord marc) {
        new Clashes(sql, auto, List.of(marc)).of(marc, 0).stream().findFirst().ifPresent(remark -> {
            String text = remark.field() instanceof DataField field ? auto.text(Heading.in(field)) : "";
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("auto.clash", text, remark.message()));
        });
    }

    public void pair(int id, int otherId, User user) {
        inTurn(sql -> pair(sql, id, otherId, user));
    }

    private boolean pair(Sql sql, int id, int otherId, User user) {
        Authority own = Authority.require(sql, id);
        Authority other = Authority.require(sql, otherId);
        if (!auto.pairing().pairs()) {
            throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("auto.pair.none"));
        }
        if (own.twin() != otherId) {
            requireSingle(own);
        }
        return change(sql, id, user, marc -> TwinField.pointing(marc, other, auto));
    }

    public void unpair(int id, User user) {
        inTurn(sql -> change(sql, id, user, marc -> TwinField.without(marc, auto)));
    }

    public void markSameInBoth(int id, User user) {
        inTurn(sql -> {
            if (!auto.pairing().pairs()) {
                throw new Refusal(Refusal.Cause.UNSTORABLE, Message.of("auto.pair.none"));
            }
            requireSingle(Authority.require(sql, id));
            return change(
                    sql,
                    id,
                    user,
                    marc -> NewAuthority.inLanguage(marc, auto.pairing().both()));
        });
    }

    /** A pair is established as a whole. */
    public void establish(int id, User user) {
        inTurn(sql -> {
            Authority.require(sql, id);
            Authority.withTwins(sql, List.of(id)).values().stream()
                    .filter(Authority::provisional)
                    .forEach(half -> change(sql, half.id(), user, marc -> Levels.with(marc, false)));
            return true;
        });
    }

    private static void requireSingle(Authority authority) {
        if (authority.twin() != 0) {
            throw new Refusal(
                    Refusal.Cause.UNSTORABLE, Message.of("auto.pair.taken", authority.text(), authority.titn()));
        }
    }

    private boolean change(Sql sql, int id, User user, UnaryOperator<MarcRecord> change) {
        Authority.require(sql, id);
        StoredRecord record = Catalogue.locked(sql, Kind.AUTHORITY, List.of(id)).get(0);
        MarcRecord changed = change.apply(record.marc());
        if (changed.equals(record.marc())) {
            return false;
        }
        savePath.saveOrThrow(sql, Change.update(Kind.AUTHORITY, id, record.version(), changed), Reason.SUBMIT, user);
        return true;
    }

    private <T> T inTurn(Function<Sql, T> work) {
        return database.transaction(sql -> {
            Auto.lock(sql);
            return work.apply(sql);
        });
    }
}
