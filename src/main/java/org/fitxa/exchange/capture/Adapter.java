package org.fitxa.exchange.capture;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Linker;
import org.fitxa.catalogue.Practice;
import org.fitxa.database.Database;
import org.fitxa.exchange.HousePunctuation;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;

/** Makes a source's record into a new one of this network's. */
@Startup
@Singleton
public class Adapter {
    private static final int ENCODING_LEVEL = 17;

    private final Practice practice;
    private final HousePunctuation punctuation;
    private final Auto auto;
    private final Database database;
    private final Map<String, CapturedSource> byModule = new HashMap<>();

    Adapter(Practice practice, Auto auto, Database database) {
        this.practice = practice;
        punctuation = new HousePunctuation(practice.profile());
        this.auto = auto;
        this.database = database;
        practice.profile().modules().forEach(module -> byModule.put(module.id(), CapturedSource.of(module)));
    }

    /** The item's own language if the network catalogues in it, else the source's, else the network's first. */
    public String language(Candidate candidate) {
        List<String> languages = practice.profile().languages();
        MarcRecord marc = candidate.marc();
        return Stream.concat(
                        marc.controlField("008").map(fixed -> fixed.at(35, 37)).stream(),
                        Stream.of(givenLanguage(marc)))
                .filter(languages::contains)
                .findFirst()
                .orElse(languages.get(0));
    }

    /** MARC 21 takes a record without 040 $b to be in English. */
    public static String givenLanguage(MarcRecord record) {
        return record.first("040", 'b').orElse("eng").strip().toLowerCase(Locale.ROOT);
    }

    /** The tags of the fields that stay behind, other than those which every record is given anew. */
    public static List<String> leftOut(Candidate candidate) {
        return candidate.marc().fields().stream()
                .filter(ForeignData::isLocal)
                .map(Field::tag)
                .filter(tag -> !ControlField.STAMPED_TAGS.contains(tag))
                .distinct()
                .toList();
    }

    /** {@code language} is one of the profile's. */
    public MarcRecord adapted(Candidate candidate, String library, String language) {
        MarcRecord given = candidate.marc();
        CataloguingModule module = practice.profile().moduleFor(given);
        MarcRecord blank = module.worksheet().start(library, language);
        // The encoding level tells how the source saw the item, and this cataloguer has it in hand.
        Leader leader = new Leader(
                        Positions.read(given.leader().value().replaceAll("[\\^#]", " "), 0, Leader.LENGTH - 1))
                .with(0, "00000n")
                .with(9, "a2200000" + blank.leader().at(ENCODING_LEVEL))
                .with(20, "4500");
        MarcRecord cleared =
                ForeignData.of(candidate, practice.profile().agency()).cleared(given.withLeader(leader));
        MarcRecord own = Objects.requireNonNull(byModule.get(module.id()))
                .applied(punctuation.of(withImprint(cleared, module)), blank, library, language);
        return database.transaction(sql -> {
            Function<List<MarcRecord>, Linker> linker = records -> new Linker(sql, auto, records);
            MarcRecord restated = new Subjects(auto, givenLanguage(given)).restated(own, linker);
            return linker.apply(List.of(restated)).link(restated).record();
        });
    }

    /** RDA gives the publisher in 264, which leaves a network that requires 260 without one. */
    private static MarcRecord withImprint(MarcRecord record, CataloguingModule module) {
        if (module.field("260").filter(FieldDefinition::required).isEmpty()
                || !record.dataFields("260").isEmpty()) {
            return record;
        }
        return record.withFields(record.fields().stream()
                .map(field -> field instanceof DataField data
                                && data.tag().equals("264")
                                && data.ind2() == '1'
                                && !data.has('6')
                        ? new DataField("260", data.ind1(), ' ', data.subfields())
                        : field)
                .toList());
    }
}
