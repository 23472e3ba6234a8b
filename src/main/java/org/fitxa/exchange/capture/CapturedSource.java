package org.fitxa.exchange.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Worksheet;

/**
 * What a module wants in the 040 of a captured record: the {@code capture} section of its profile.
 *
 * @param keeps the codes of the source's subfields that stay
 * @param adds subfields as a worksheet writes them. Only $d joins one with its code that was kept
 */
record CapturedSource(String keeps, List<Subfield> adds) {
    private static final String TAG = "040";
    private static final String ORDER = "68abefcd";

    /** Without a section, a captured record is the library's own, like any that it starts. */
    static final CapturedSource AS_NEW = new CapturedSource("", List.of());

    static CapturedSource of(CataloguingModule module) {
        return module.sections("capture").stream()
                .map(section -> section.allowing("keeps", "adds"))
                .map(section -> new CapturedSource(
                        String.join("", section.get("keeps").words()),
                        ((DataField) Worksheet.field(
                                        TAG + " ## " + section.get("adds").text(), section.get("adds")))
                                .subfields()))
                .reduce((general, specific) -> specific)
                .orElse(AS_NEW);
    }

    /** {@code blank} is the worksheet, which serves too when the source does not say who catalogued the record. */
    MarcRecord applied(MarcRecord record, MarcRecord blank, String library, String language) {
        List<Subfield> subfields = new ArrayList<>();
        record.dataFields(TAG).stream().limit(1).forEach(field -> subfields.addAll(field.subfields()));
        subfields.removeIf(subfield -> keeps.indexOf(subfield.code()) < 0);
        MarcRecord without = record.without(TAG);
        if (subfields.isEmpty()) {
            return asOwn(without, blank);
        }
        for (Subfield wanted : adds) {
            Subfield added = wanted.withValue(
                    wanted.value().replace("{library}", library).replace("{language}", language));
            if (added.code() == 'd'
                    ? !subfields.contains(added)
                    : subfields.stream().noneMatch(old -> old.code() == added.code())) {
                subfields.add(added);
            }
        }
        subfields.sort(Comparator.comparingInt(subfield -> ORDER.indexOf(subfield.code())));
        return without.plus(new DataField(TAG, ' ', ' ', subfields));
    }

    /** 008/39 says what kind of agency 040 names. */
    private static MarcRecord asOwn(MarcRecord record, MarcRecord blank) {
        MarcRecord own =
                blank.dataFields(TAG).stream().findFirst().map(record::plus).orElse(record);
        return own.controlField("008")
                .flatMap(fixed -> blank.controlField("008").map(preset -> fixed.with(39, preset.at(39, 39))))
                .map(own::with)
                .orElse(own);
    }
}
