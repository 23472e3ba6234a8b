package org.fitxa.web.staff;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.fitxa.catalogue.Storable;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.jspecify.annotations.Nullable;

/** A record as the editor sends and receives it. */
public record WireRecord(String leader, List<WireField> fields) {
    /** A fixed field has {@code value}; any other has the rest. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record WireField(
            String tag,
            @Nullable String value,
            @Nullable Character ind1,
            @Nullable Character ind2,
            @Nullable List<Subfield> subfields) {
        public WireField {
            Objects.requireNonNull(tag);
            if (subfields != null) {
                subfields.forEach(subfield -> Objects.requireNonNull(subfield.value()));
            }
        }

        public static WireField of(Field field) {
            return field instanceof DataField data
                    ? new WireField(data.tag(), null, data.ind1(), data.ind2(), data.subfields())
                    : new WireField(field.tag(), ((ControlField) field).value(), null, null, null);
        }

        public Field field() {
            return subfields == null
                    ? new ControlField(tag, Objects.requireNonNullElse(value, ""))
                    : new DataField(
                            tag,
                            Objects.requireNonNullElse(ind1, ' '),
                            Objects.requireNonNullElse(ind2, ' '),
                            subfields);
        }
    }

    public WireRecord {
        Objects.requireNonNull(leader);
        fields = List.copyOf(fields);
    }

    public static WireRecord of(MarcRecord record) {
        return new WireRecord(
                record.leader().value(),
                record.fields().stream().map(WireField::of).toList());
    }

    public MarcRecord marc() {
        MarcRecord marc = new MarcRecord(
                new Leader(leader), fields.stream().map(WireField::field).toList());
        Storable.requireSize(marc);
        return marc;
    }
}
