package org.fitxa.rules.checks.agreement;

import java.util.List;
import org.fitxa.marc.Field;
import org.fitxa.rules.Place;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Remark;
import org.fitxa.rules.settings.Settings;

/** Reports what the catalogue has to say about a record. Where there is no catalogue it finds nothing. */
public final class Remarks {
    private Remarks() {}

    public static Check reported(Settings settings) {
        Remark.Topic topic = settings.choice("topic", Remark.Topic.class);
        return (sheet, faults) -> {
            for (Remark remark : sheet.context().remarks()) {
                int index = remark.topic() == topic
                        ? indexOf(remark.field(), sheet.record().fields())
                        : -1;
                if (index >= 0) {
                    faults.add(Fault.at(Place.of(remark.field().tag(), index), "remark", remark.message())
                            .fixedBy(remark.fix())
                            .about(topic.name()));
                }
            }
        };
    }

    /** Of two equal fields, the very one that was meant. */
    @SuppressWarnings("ReferenceEquality")
    private static int indexOf(Field field, List<Field> fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i) == field) {
                return i;
            }
        }
        return fields.indexOf(field);
    }
}
