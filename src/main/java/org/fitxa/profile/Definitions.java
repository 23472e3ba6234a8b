package org.fitxa.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fitxa.marc.Kind;

/**
 * The fields and layouts of a format, under some of a profile's files.
 *
 * @param tableNames the tables that those files refer to, which a module has to have
 */
record Definitions(
        BaseDefinition base, Map<String, FieldDefinition> fields, Map<String, Layout> layouts, List<Node> tableNames) {
    static Definitions of(Kind kind) {
        BaseDefinition base = BaseDefinition.of(kind);
        return new Definitions(base, base.fields(), base.layouts(), List.of());
    }

    Definitions under(List<Node> layers, Labels labels) {
        Definitions next =
                new Definitions(base, new HashMap<>(fields), new HashMap<>(layouts), new ArrayList<>(tableNames));
        Function<Node, String> tableId = name -> {
            next.tableNames.add(name);
            return name.text();
        };
        var fieldOverlay = new FieldOverlay(labels, tableId, base.fields());
        var positionOverlay = new PositionOverlay(labels, tableId, base.layouts());
        for (Node layer : layers) {
            layer.entries("fields")
                    .forEach((tag, node) -> next.fields.put(tag, fieldOverlay.apply(tag, node, next.fields)));
            layer.entries("positions").forEach((path, node) -> positionOverlay.apply(path, node, next.layouts));
        }
        return next;
    }
}
