package org.fitxa.editing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.links.Head;
import org.fitxa.links.Linking;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.text.Message;

/** A serial in print and online is two records, told apart by their uniform titles and linked by 776. */
record OtherCarrier(Bench bench, Guided guided) {
    private static final Head OTHER_FORM = Head.of("776 0#");
    private static final Head LATER = Head.of("785 00");
    /** What describes one carrier alone. */
    private static final String OF_CARRIER = "00[67]|017|210|256|300|33[678]|516|53[08]|580|59.|7[678].|856";

    private static final Pattern QUALIFIED = Pattern.compile("(.*) \\(([^()]*)\\)");

    void of(StoredRecord serial) {
        boolean online = guided.course() != Guided.Course.ALSO_PRINT;
        Guided.require(
                isOnline(serial.marc()) != online,
                Message.of(online ? "editing.guided.alreadyOnline" : "editing.guided.notOnline"));
        Linking linking = bench.linking();
        MarcRecord old = qualified(serial.marc(), serial.marc(), online ? "print" : "online");
        MarcRecord fresh =
                bench.noted(counterpart(serial.marc(), online), "530", online ? "also-in-print" : "also-online");
        fresh = fresh.plus(linking.link(fresh, OTHER_FORM.field(List.of()), serial.id(), old));
        boolean stops = guided.course() == Guided.Course.ONLY_ONLINE;
        if (stops) {
            fresh = fresh.plus(linking.link(fresh, Head.of("780 00").field(List.of()), serial.id(), old));
        }
        StoredRecord other = bench.create(fresh);
        old = bench.noted(old, "530", online ? "also-online" : "in-print-since", guided.year());
        old = old.plus(linking.link(old, OTHER_FORM, other));
        if (stops) {
            old = bench.noted(guided.closing().of(old), "580", "online-only-since", guided.year())
                    .plus(linking.link(old, LATER, other));
        }
        bench.update(Map.of(serial, old));
    }

    private static boolean isOnline(MarcRecord record) {
        return record.control("007").filter(codes -> codes.startsWith("cr")).isPresent()
                || record.controlField("008")
                        .filter(fixed -> fixed.at(23, 23).matches("[so]")
                                && !record.dataFields("856").isEmpty())
                        .isPresent();
    }

    private MarcRecord counterpart(MarcRecord source, boolean online) {
        MarcRecord copy = Closing.opened(bench.starts().copy(source), guided.year());
        MarcRecord marc = copy.withFields(copy.fields().stream()
                .filter(field -> !field.tag().matches(OF_CARRIER))
                .toList());
        String today = LocalDate.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("dd-MM-yyyy"));
        for (Field field : bench.linking().rules(marc).wording().fields(online, bench.language(marc))) {
            marc = marc.plus(
                    field instanceof DataField data
                            ? data.withSubfields(data.subfields().stream()
                                    .map(each -> each.withValue(each.value()
                                            .replace("{today}", today)
                                            .replace("{url}", guided.url())))
                                    .toList())
                            : field);
        }
        marc = marc.controlField("008")
                .map(fixed -> fixed.with(23, online ? "s" : " "))
                .map(marc::with)
                .orElse(marc);
        for (DataField title : marc.dataFields("245")) {
            List<Subfield> subfields = new ArrayList<>(title.subfields());
            subfields.removeIf(each -> each.code() == 'h');
            int place = (int) subfields.stream()
                    .takeWhile(each -> "bc".indexOf(each.code()) < 0)
                    .count();
            subfields.add(place, new Subfield('h', online ? bench.phrase(marc, "medium") : ""));
            marc = marc.with(title.withSubfields(subfields));
        }
        return qualified(marc, source, online ? "online" : "print");
    }

    /** Gives the record a uniform title that names its carrier: a 130, or a 240 under a name heading. */
    private MarcRecord qualified(MarcRecord record, MarcRecord source, String carrier) {
        boolean named = Stream.of("100", "110", "111")
                .anyMatch(tag -> !record.dataFields(tag).isEmpty());
        String title = source.first(named ? "240" : "130", 'a')
                .orElseGet(() -> bench.linking().citation(source).title());
        List<String> carriers = List.of(bench.phrase(record, "print"), bench.phrase(record, "online"));
        Matcher parts = QUALIFIED.matcher(title);
        String kept = parts.matches() ? parts.group(2) : "";
        for (String old : carriers) {
            kept = kept.replaceFirst("(^|\\. )" + Pattern.quote(old) + "$", "");
        }
        String uniform = (parts.matches() ? parts.group(1) : title) + " (" + (kept.isEmpty() ? "" : kept + ". ")
                + bench.phrase(record, carrier) + ")";
        DataField field = record.dataFields(named ? "240" : "130").stream()
                .findFirst()
                .map(had -> had.withSubfields(had.subfields().stream()
                        .map(each -> each.code() == 'a' ? each.withValue(uniform) : each)
                        .toList()))
                .orElse(
                        named
                                ? DataField.of("240", '1', '0', new Subfield('a', uniform))
                                : DataField.of("130", '0', ' ', new Subfield('a', uniform)));
        MarcRecord marc = record.with(field);
        return marc.dataFields("245").stream()
                .findFirst()
                .map(statement -> marc.with(statement.withIndicator(1, '1')))
                .orElse(marc);
    }
}
