package org.fitxa.links;

import java.util.List;
import java.util.stream.Stream;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Keeps the table {@code link} in line with the records. */
record LinkRows(Linking linking, Sql sql) {
    private record Row(
            int source,
            String tag,
            @Nullable Integer target,
            @Nullable String number,
            List<String> answers,
            @Nullable String step) {}

    /**
     * @param changed the titles that were just written
     * @param linked those of them that have a $w
     */
    void update(List<StoredRecord> changed, List<StoredRecord> linked) {
        Object ids = changed.stream().mapToInt(StoredRecord::id).toArray();
        sql.run("delete from link where source = any(?)", ids);
        Targets targets =
                linking.targets(sql, linked.stream().map(StoredRecord::marc).toList());
        sql.insert(
                "link (source, tag, target, number, answers, step)",
                linked.stream()
                        .filter(record -> !record.deleted() && record.isVisibleTo(null))
                        .flatMap(record ->
                                LinkFields.of(record.marc()).stream().flatMap(field -> rows(record, field, targets)))
                        .distinct()
                        .toList(),
                row -> Sql.row(
                        row.source(),
                        row.tag(),
                        row.target(),
                        row.number(),
                        row.answers().toArray(String[]::new),
                        row.step()));
        List<StoredRecord> arrived =
                changed.stream().filter(record -> record.sourceNumber() != null).toList();
        // A target may arrive after the record that links to it. The offset makes each number one look in the index.
        sql.run(
                """
                update link set target = found.target from (
                    select waiting.id, r.id as target from unnest(?, ?::text[]) r (id, source_number), lateral (
                        select id from link where target is null
                            and number = regexp_replace(r.source_number, '^(\\([^)]*\\))?0*', '\\1') offset 0) waiting) found
                where link.id = found.id""",
                arrived.stream().mapToInt(StoredRecord::id).toArray(),
                arrived.stream().map(StoredRecord::sourceNumber).toArray(String[]::new));
        sql.run("""
                update link set fault = judged.fault from (
                    select l.id, case
                        when t.id is null or t.deleted then 'dead'
                        when t.state <> 'draft' and l.answers <> '{}' and l.source <> l.target and not exists (
                            select from link back
                            where back.source = l.target and back.target = l.source and back.tag = any(l.answers))
                        then 'one-sided' end as fault
                    from link l left join record t on t.kind = 'bibs' and t.id = l.target
                    where l.target is not null and (l.source = any(?) or l.target = any(?))) judged
                where link.id = judged.id and link.fault is distinct from judged.fault""", ids, ids);
    }

    private Stream<Row> rows(StoredRecord record, DataField field, Targets targets) {
        LinkRules rules = linking.rules(record.marc());
        List<String> answers = rules.answers(record.marc(), field).stream()
                .map(Head::tag)
                .distinct()
                .toList();
        String step = Step.of(record.marc(), field, rules).map(Step::name).orElse(null);
        return targets.id(field)
                .map(id -> Stream.of(new Row(record.id(), field.tag(), id, null, answers, step)))
                .orElseGet(() -> targets.foreign(field).stream()
                        .map(spellings -> new Row(record.id(), field.tag(), null, spellings.get(0), answers, step)));
    }

    static boolean hasNumbers(MarcRecord record) {
        for (DataField field : LinkFields.of(record)) {
            if (field.has('w')) {
                return true;
            }
        }
        return false;
    }
}
