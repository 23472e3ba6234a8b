package org.fitxa.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fitxa.marc.Kind;
import org.fitxa.text.Message;

/** Builds a module from its file and from the files that its profile includes for every module of its kind. */
final class ModuleReader {
    private static final String[] SECTIONS = {
        "kind",
        "fields",
        "positions",
        "tables",
        "constants",
        "authorities",
        "holdings",
        "links",
        "review",
        "capture",
        "punctuation",
        "conversion",
        "display",
        "follows",
        "rules",
        "shared-rules",
        "conditions",
        "articles"
    };

    private final Labels labels;
    private final List<String> languages;
    private final List<Node> includes;

    /** What modules share is read once. */
    private final Map<Kind, Definitions> included = new EnumMap<>(Kind.class);

    private final Map<Node, Table> readTables = new HashMap<>();

    ModuleReader(Labels labels, List<String> languages, List<Node> includes) {
        this.labels = labels;
        this.languages = languages;
        this.includes = includes;
    }

    static Node included(Folder folder, Node reference) {
        return folder.yaml(reference).allowing(SECTIONS);
    }

    CataloguingModule read(Folder folder, Node reference) {
        Node file = folder.yaml(reference)
                .allowing(Stream.concat(Stream.of("label", "match", "worksheet", "include"), Arrays.stream(SECTIONS))
                        .toArray(String[]::new));
        Kind kind = kinds(file).get(0);
        List<Node> common =
                includes.stream().filter(layer -> kinds(layer).contains(kind)).toList();
        List<Node> own = new ArrayList<>();
        file.list("include").forEach(other -> own.add(included(folder, other)));
        own.add(file);
        Map<String, Table> tables = tables(Stream.concat(includes.stream(), own.stream()));
        Definitions definitions = included.computeIfAbsent(
                        kind, key -> Definitions.of(key).under(common, labels))
                .under(own, labels);
        definitions.tableNames().forEach(name -> requireTable(name, tables));
        return new CataloguingModule(
                reference.text().replaceAll(".*/|\\.ya?ml$", ""),
                labels.read(file.get("label")),
                kind,
                matched(file, "type"),
                matched(file, "level"),
                Worksheet.read(file.get("worksheet"), languages),
                List.copyOf(file.entries("fields").keySet()),
                Map.copyOf(definitions.fields()),
                Map.copyOf(definitions.layouts()),
                tables,
                Stream.concat(common.stream(), own.stream()).toList());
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
        files.forEach(file -> file.entries("tables")
                .forEach((id, table) -> tables.put(id, readTables.computeIfAbsent(table, node -> table(id, node)))));
        return Map.copyOf(tables);
    }

    private Table table(String id, Node node) {
        node.allowing("label", "entries");
        List<Table.Entry> entries = node.get("entries").list().stream()
                .map(entry -> new Table.Entry(entry.texts()))
                .toList();
        return new Table(id, labels.read(node.get("label")), entries);
    }

    private static void requireTable(Node name, Map<String, Table> tables) {
        if (!tables.containsKey(name.text()) && !BaseDefinition.CODE_LISTS.contains(name.text())) {
            throw name.mistake(Message.of("profile.unknownTable", name.text()));
        }
    }
}
