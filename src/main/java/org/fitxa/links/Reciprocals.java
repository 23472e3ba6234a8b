package org.fitxa.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Catalogue;
import org.fitxa.catalogue.Change;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.database.Sql;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Writes the other side of links, in the caller's transaction. */
record Reciprocals(Linking linking, Sql sql, @Nullable User user) {
    /** What makes two versions of a field the same link, asking the same of its target. */
    record Key(String tag, Optional<Integer> target, List<Head> answers) {}

    Key key(MarcRecord record, DataField field, Targets targets) {
        return new Key(field.tag(), targets.id(field), linking.rules(record).answers(record, field));
    }

    /** The links that a published version already had. An old link is not answered again: its answer was removed on purpose. */
    Set<Key> keys(@Nullable StoredRecord previous, Targets targets) {
        return previous == null || previous.deleted() || !previous.isVisibleTo(null)
                ? Set.of()
                : LinkFields.of(previous.marc()).stream()
                        .map(field -> key(previous.marc(), field, targets))
                        .collect(Collectors.toSet());
    }

    /** The changes that make every target answer. Each target stays locked until the transaction ends. */
    List<Change> changes(List<Answer> answers) {
        Targets forward = linking.targets(
                sql,
                answers.stream()
                        .map(Answer::source)
                        .distinct()
                        .map(StoredRecord::marc)
                        .toList());
        Map<Integer, List<Answer>> byTarget = new HashMap<>();
        answers.forEach(answer -> forward.id(answer.field())
                .filter(id -> id != answer.source().id())
                .ifPresent(id ->
                        byTarget.computeIfAbsent(id, key -> new ArrayList<>()).add(answer)));
        List<StoredRecord> targets = Catalogue.locked(sql, Kind.BIBLIOGRAPHIC, byTarget.keySet()).stream()
                .filter(target -> !target.deleted() && target.isVisibleTo(user))
                .toList();
        Targets back =
                linking.targets(sql, targets.stream().map(StoredRecord::marc).toList());
        List<Change> changes = new ArrayList<>();
        for (StoredRecord target : targets) {
            MarcRecord marc = target.marc();
            for (Answer answer : byTarget.getOrDefault(target.id(), List.of())) {
                marc = answer.writtenIn(marc, back);
            }
            if (!marc.equals(target.marc())) {
                changes.add(update(target, marc));
            }
        }
        return changes;
    }

    static Change update(StoredRecord record, MarcRecord marc) {
        return Change.update(record.kind(), record.id(), record.version(), marc);
    }
}
