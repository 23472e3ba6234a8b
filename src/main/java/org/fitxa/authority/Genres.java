package org.fitxa.authority;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fitxa.catalogue.Batch;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.Reason;
import org.fitxa.catalogue.SavePath;
import org.fitxa.catalogue.Titn;
import org.fitxa.catalogue.Write;
import org.fitxa.database.Database;
import org.fitxa.database.Installation;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;
import org.fitxa.profile.Table;
import org.fitxa.text.Language;
import org.fitxa.text.Message;

/**
 * Installs the profile's closed lists of genres as authorities. Their numbers are ones that no migrated record has,
 * and each gives way to a network's own record of the same term when that is imported.
 */
@Singleton
public class Genres {
    private static final String MARK = "genres";

    private final Database database;
    private final Installation installation;
    private final SavePath savePath;
    private final Auto auto;

    Genres(Database database, Installation installation, SavePath savePath, Auto auto) {
        this.database = database;
        this.installation = installation;
        this.savePath = savePath;
        this.auto = auto;
    }

    /** Adds the terms that AUTO lacks, once for each state of the lists. */
    public void install() {
        List<List<NewAuthority>> terms = terms();
        String state = Integer.toHexString(terms.toString().hashCode());
        if (terms.isEmpty() || installation.get(MARK).filter(state::equals).isPresent()) {
            return;
        }
        database.run(sql -> {
            Auto.lock(sql);
            Set<String> known = new HashSet<>(sql.list(
                    "select key from authority_form where type = '155' and role <> 'related'",
                    row -> row.getString(1)));
            int next = sql.list(
                            "select greatest(max(id), ?) + 1 from record where kind = 'authorities'",
                            row -> row.getInt(1),
                            Titn.INSTALLED)
                    .get(0);
            List<Change> changes = new ArrayList<>();
            for (List<NewAuthority> halves : terms) {
                if (halves.stream()
                        .noneMatch(half -> known.contains(half.heading().key()))) {
                    halves.forEach(half -> known.add(half.heading().key()));
                    for (MarcRecord record : pointingAtEachOther(halves, auto)) {
                        changes.add(Change.migrate(next++, record));
                    }
                }
            }
            savePath.save(sql, changes, Reason.IMPORT, null);
        });
        installation.set(MARK, state);
    }

    /** Records that pair themselves when they are saved. */
    static List<MarcRecord> pointingAtEachOther(List<NewAuthority> halves, Auto auto) {
        return IntStream.range(0, halves.size())
                .mapToObj(i -> {
                    MarcRecord record =
                            halves.get(i).marc(auto, auto.practice().profile().agency());
                    return halves.size() == 1
                            ? record
                            : record.plus(halves.get(1 - i).heading().field('7'));
                })
                .toList();
    }

    private List<List<NewAuthority>> terms() {
        Profile profile = auto.practice().profile();
        Pairing pairing = auto.pairing();
        List<List<NewAuthority>> terms = new ArrayList<>();
        for (Node name : pairing.genres()) {
            Table table = profile.modules(Kind.BIBLIOGRAPHIC)
                    .get(0)
                    .table(name.text())
                    .orElseThrow(() -> name.mistake(Message.of("profile.unknownTable", name.text())));
            String source =
                    table.label().in(Language.ofMarc(profile.languages().get(0)).orElse(Language.EN));
            for (Table.Entry entry : table.entries()) {
                List<NewAuthority> halves = pairing.languages().stream()
                        .flatMap(language -> entry.get(language).map(term -> genre(term, language, source)).stream())
                        .toList();
                boolean same = halves.size() == 2
                        && halves.get(0).heading().equals(halves.get(1).heading());
                terms.add(same ? List.of(genre(halves.get(0).heading().words(), pairing.both(), source)) : halves);
            }
        }
        return terms;
    }

    private static NewAuthority genre(String term, String language, String source) {
        Heading heading = new Heading(HeadingType.GENRE.tag(), ' ', List.of(new Subfield('a', term)));
        return new NewAuthority(heading, language, List.of(), source, false);
    }

    /** Merges each installed genre into an imported record that has its heading, lest every use of it be ambiguous. */
    static void giveWay(Batch batch, List<Write> imported, Auto auto) {
        for (Write write : imported) {
            if (write.id() < Titn.INSTALLED
                    && write.previous() == null
                    && Heading.of(write.marc()).type().equals(HeadingType.GENRE.tag())) {
                Heading heading = Heading.of(write.marc());
                String language = auto.pairing().languageOf(write.marc());
                int twin = Authority.require(batch.sql(), write.id()).twin();
                new Lookup(batch.sql(), List.of(heading.key()), List.of())
                        .withHeading(heading).stream()
                                .filter(other -> other.id() > Titn.INSTALLED
                                        && other.id() != twin
                                        && other.language().equals(language))
                                .findFirst()
                                .ifPresent(installed -> Merges.carryOut(
                                        batch, MergePlan.of(batch.sql(), installed.id(), write.id(), auto), auto));
            }
        }
    }
}
