package org.fitxa.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An immutable MARC 21 record. Fields keep the order they were given in, whatever their tags. */
public record MarcRecord(Leader leader, List<Field> fields) {
    public MarcRecord {
        fields = List.copyOf(fields);
    }

    public Kind kind() {
        return Kind.of(leader);
    }

    /** The first control field with this tag. */
    public Optional<ControlField> controlField(String tag) {
        for (Field field : fields) {
            if (field instanceof ControlField control && control.tag().equals(tag)) {
                return Optional.of(control);
            }
        }
        return Optional.empty();
    }

    public Optional<String> control(String tag) {
        return controlField(tag).map(ControlField::value);
    }

    /** The data fields whose tag fits the pattern ({@code 245}, {@code 6XX}), in record order. */
    public List<DataField> dataFields(String pattern) {
        List<DataField> found = new ArrayList<>();
        boolean exact = pattern.indexOf('X') < 0;
        // Most tags are shared strings that know their hash, which tells them apart sooner than their characters.
        int hash = pattern.hashCode();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i) instanceof DataField data
                    && (exact
                            ? hash == data.tag().hashCode() && pattern.equals(data.tag())
                            : Field.tagMatches(pattern, data.tag()))) {
                found.add(data);
            }
        }
        return found;
    }

    /** The first subfield with this code in any field whose tag fits the pattern. */
    public Optional<String> first(String pattern, char code) {
        for (Field field : fields) {
            if (field instanceof DataField data && Field.tagMatches(pattern, data.tag()) && data.has(code)) {
                return data.first(code);
            }
        }
        return Optional.empty();
    }

    public MarcRecord withLeader(Leader newLeader) {
        return new MarcRecord(newLeader, fields);
    }

    public MarcRecord withFields(List<Field> newFields) {
        return new MarcRecord(leader, newFields);
    }

    /** Adds a field before the first one with a higher tag, and moves no other. */
    public MarcRecord plus(Field added) {
        int index = 0;
        while (index < fields.size() && fields.get(index).tag().compareTo(added.tag()) <= 0) {
            index++;
        }
        List<Field> changed = new ArrayList<>(fields);
        changed.add(index, added);
        return withFields(changed);
    }

    /** Replaces the first field with the same tag, or adds the field if there is none. */
    public MarcRecord with(Field replacement) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).tag().equals(replacement.tag())) {
                List<Field> changed = new ArrayList<>(fields);
                changed.set(i, replacement);
                return withFields(changed);
            }
        }
        return plus(replacement);
    }

    public MarcRecord without(String tag) {
        return withFields(
                fields.stream().filter(field -> !field.tag().equals(tag)).toList());
    }
}
