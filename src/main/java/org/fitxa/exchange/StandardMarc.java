package org.fitxa.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fitxa.isbd.Constants;
import org.fitxa.isbd.Isbd;
import org.fitxa.isbd.Punctuator;
import org.fitxa.links.LinkMarkup;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** Gives a record as other systems expect it: with its punctuation, and without the network's own uses of MARC 21. */
public final class StandardMarc {
    private static final char SOURCE_IN_SUBFIELD = '7';
    private static final char NO_SOURCE = '4';

    private final Profile profile;
    private final Isbd isbd;
    private final Punctuator punctuator;
    private final Conversion conversion;
    private final Map<String, String> sources;
    private final List<String> leftOut;
    private final List<String> houseLanguages;
    private final Map<FieldSelector, String> speltOut = new LinkedHashMap<>();
    private final Map<String, Constants> constants = new HashMap<>();
    private final @Nullable Ibermarc ibermarc;

    public StandardMarc(Profile profile, Isbd isbd) {
        this.profile = profile;
        this.isbd = isbd;
        punctuator = new Punctuator(profile);
        conversion = new Conversion(profile);
        sources = conversion.find("subject-sources").map(Node::texts).orElse(Map.of());
        houseLanguages = conversion.words("house-languages");
        leftOut = conversion.words("left-out");
        conversion
                .find("spelt-out")
                .map(Node::entries)
                .orElse(Map.of())
                .forEach((selector, node) -> speltOut.put(new FieldSelector(selector, node), indicators(node)));
        profile.modules().forEach(module -> constants.put(module.id(), new Constants(module)));
        ibermarc = Ibermarc.isFormatOf(profile) ? new Ibermarc(profile) : null;
    }

    public MarcRecord of(MarcRecord stored) {
        return of(stored, warning -> {});
    }

    /** As {@link #of(MarcRecord)}, telling what is dropped or guessed when the profile's records are IBERMARC. */
    public MarcRecord of(MarcRecord stored, Consumer<Text> warnings) {
        MarcRecord linked =
                LinkMarkup.read(stored, titn -> "(" + profile.agency() + ")" + "0".repeat(8 - titn.length()) + titn);

        MarcRecord record = ibermarc == null ? linked : ibermarc.toMarc21(linked, warnings);
        if (record.kind() != Kind.BIBLIOGRAPHIC) {
            return punctuator.supplied(record);
        }
        boolean own = houseLanguages.stream().anyMatch(isbd.language(record)::contains);
        List<Field> fields = new ArrayList<>();
        for (Field field : record.fields()) {
            if (!leftOut.contains(field.tag())) {
                fields.add(field instanceof DataField data && (own || isLinked(data)) ? standard(record, data) : field);
            }
        }
        return punctuator.supplied(record.withFields(fields));
    }

    /** A heading of this catalogue's own authorities follows its practice in anybody's record. */
    private boolean isLinked(DataField field) {
        return field.values("0").stream().anyMatch(number -> number.startsWith("(" + profile.agency() + ")"));
    }

    private DataField standard(MarcRecord record, DataField field) {
        if (field.tag().equals("017")) {
            return conversion.withDepositAgency(field);
        }
        if (Conversion.isSubject(field)) {
            return subject(field);
        }
        for (Map.Entry<FieldSelector, String> entry : speltOut.entrySet()) {
            if (entry.getKey().matches(field)) {
                String indicators = entry.getValue();
                return Subfields.retagged(
                        introduced(record, field), field.tag(), indicators.charAt(0), indicators.charAt(1));
            }
        }
        return field;
    }

    private DataField subject(DataField field) {
        String source = sources.get(String.valueOf(field.ind2()));
        if (source == null || field.has('2')) {
            return field;
        }
        return source.isEmpty()
                ? field.withIndicator(2, NO_SOURCE)
                : Subfields.plus(field.withIndicator(2, SOURCE_IN_SUBFIELD), '2', source);
    }

    /** The field with the constant that its local indicator stands for at the start of its text. */
    private DataField introduced(MarcRecord record, DataField field) {
        Constants known =
                Objects.requireNonNull(constants.get(profile.moduleFor(record).id()));
        Optional<String> constant = known.of(
                field, List.of(isbd.language(record), profile.languages().get(0)));
        if (constant.isEmpty()
                || field.has('i')
                || known.typedIn(field, isbd.text(record, field)).isPresent()) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        IntStream.range(0, subfields.size())
                .filter(i -> Character.isLetter(subfields.get(i).code()))
                .findFirst()
                .ifPresent(i -> subfields.set(
                        i,
                        subfields
                                .get(i)
                                .withValue(
                                        constant.get() + " " + subfields.get(i).value())));
        return field.withSubfields(subfields);
    }

    private static String indicators(Node node) {
        if (!node.text().matches("[0-9#]{2}")) {
            throw node.mistake(Message.of("conversion.badIndicators", node.text()));
        }
        return node.text().replace('#', ' ');
    }
}
