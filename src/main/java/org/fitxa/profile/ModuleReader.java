package org.fitxa.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;

/** Builds a module from its file and from the files that its profile includes for every module of its kind. */
record ModuleReader(Labels labels, List<String> languages, List<Node> includes) {
    private static final String[] SECTIONS = {
        "kind",
        "fields",
        "positions",
        "tables",
        "constants",
        "punctuation",
        "display",
        "follows",
        "rules",
        "shared-rules",
        "conditions",
        "articles"
    };

    static Node included(Folder folder, Node reference) {
        return folder.yaml(reference).allowing(SECTIONS);
    }

    CataloguingModule read(Folder folder, Node reference) {
        Node file = folder.yaml(reference)
                .allowing(Stream.concat(Stream.of("label", "match", "worksheet", "include"), Arrays.stream(SECTIONS))
                        .toArray(String[]::new));
        Kind kind = kinds(file).get(0);
        List<Node> layers = new ArrayList<>(includes);
        file.list("include").forEach(other -> layers.add(included(folder, other)));
        Map<String, Table> tables = tables(Stream.concat(layers.stream(), Stream.of(file)));
        layers.removeIf(layer -> includes.contains(layer) && !kinds(layer).contains(kind));
        layers.add(file);

        BaseDefinition base = BaseDefinition.of(kind);
        Map<String, FieldDefinition> fields = new HashMap<>(base.fields());
        Map<String, Layout> layouts = new HashMap<>(base.layouts());
        Function<Node, String> tableId = name -> knownTable(name, tables);
        var fieldOverlay = new FieldOverlay(labels, tableId, base.fields());
        var positionOverlay = new PositionOverlay(labels, tableId, base.layouts());
        for (Node layer : layers) {
            layer.entries("fields").forEach((tag, node) -> fields.put(tag, fieldOverlay.apply(tag, node, fields)));
            layer.entries("positions").forEach((path, node) -> positionOverlay.apply(path, node, layouts));
        }
        return new CataloguingModule(
                reference.text().replaceAll(".*/|\\.ya?ml$", ""),
                labels.read(file.get("label")),
                kind,
                matched(file, "type"),
                matched(file, "level"),
                Worksheet.read(file.get("worksheet"), languages),
                List.copyOf(file.entries("fields").keySet()),
                Map.copyOf(fields),
                Map.copyOf(layouts),
                tables,
                List.copyOf(layers));
    }

    private static List<Kind> kinds(Node file) {
        List<Kind> kinds = file.list("kind").stream()
                .map(id -> Kind.ofId(id.text())
                        .orElseThrow(() ->
                                id.mistake(Message.of("profile.notOneOf", id.text(), "bibs, authorities, holdings"))))
                .toList();
        return kinds.isEmpty() ? List.of(Kind.BIBLIOGRAPHIC) : kinds;
    }

    private static String matched(Node file, String key) {
        return file.find("match")
                .flatMap(match -> match.allowing("type", "level").find(key))
                .map(codes -> String.join("", codes.words()))
                .orElse("");
    }

    private Map<String, Table> tables(Stream<Node> files) {
        Map<String, Table> tables = new HashMap<>();
        files.forEach(file -> file.entries("tables").forEach((id, table) -> tables.put(id, table(id, table))));
        return Map.copyOf(tables);
    }

    private Table table(String id, Node node) {
        node.allowing("label", "entries");
        List<Table.Entry> entries = node.get("entries").list().stream()
                .map(entry -> new Table.Entry(entry.texts()))
                .toList();
        return new Table(id, labels.read(node.get("label")), entries);
    }

    private static String knownTable(Node name, Map<String, Table> tables) {
        if (!tables.containsKey(name.text()) && !BaseDefinition.CODE_LISTS.contains(name.text())) {
            throw name.mistake(Message.of("profile.unknownTable", name.text()));
        }
        return name.text();
    }
}
