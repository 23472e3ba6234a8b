package org.fitxa.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.marc.Kind;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads a {@code profile.yaml} and those it extends. */
final class ProfileReader {
    /** The profile and its ancestors, {@code base} first. */
    private final List<Source> lineage = new ArrayList<>();

    private record Source(Folder folder, Node file) {}

    private ProfileReader(Folder folder) {
        for (Folder next = folder; next != null; ) {
            Node file = next.yaml(Folder.MAIN_FILE)
                    .allowing("label", "extends", "agency", "languages", "labels", "include", "modules");
            lineage.add(0, new Source(next, file));
            next = next.isBase()
                    ? null
                    : file.find("extends").map(ProfileReader::parent).orElse(Folder.BASE);
        }
    }

    static Profile read(String nameOrFolder, @Nullable String labelLanguage) {
        BaseDefinition.readAhead();
        Folder folder = Folder.builtIn(nameOrFolder)
                .or(() -> Folder.onDisk(Path.of(nameOrFolder)))
                .orElseThrow(() -> new Failure(Message.of("profile.unknown", nameOrFolder)));
        return new ProfileReader(folder).profile(labelLanguage);
    }

    private static Folder parent(Node name) {
        return Folder.builtIn(name.text())
                .orElseThrow(() -> name.mistake(Message.of("profile.unknownParent", name.text())));
    }

    private Profile profile(@Nullable String labelLanguage) {
        Labels labels = new Labels(
                labelLanguage != null
                        ? labelLanguage
                        : inherited("labels").map(Node::text).orElse(null));
        List<String> languages = required("languages").words();
        if (languages.isEmpty()) {
            throw required("languages").mistake(Message.of("profile.missingKey", "languages"));
        }
        return new Profile(
                labels.read(required("label")),
                required("agency").text(),
                List.copyOf(languages),
                labels,
                modules(labels, languages));
    }

    private List<CataloguingModule> modules(Labels labels, List<String> languages) {
        List<Node> includes = new ArrayList<>();
        for (Source source : lineage) {
            source.file().list("include").forEach(file -> includes.add(ModuleReader.included(source.folder(), file)));
        }
        ModuleReader reader = new ModuleReader(labels, languages, includes);
        Map<String, CataloguingModule> modules = new LinkedHashMap<>();
        for (Source source : lineage) {
            for (Node file : source.file().list("modules")) {
                CataloguingModule module = reader.read(source.folder(), file);
                modules.put(module.id(), module);
            }
        }
        for (Kind kind : Kind.values()) {
            if (modules.values().stream().noneMatch(module -> module.kind() == kind)) {
                throw required("modules").mistake(Message.of("profile.noModule", kind.id()));
            }
        }
        return List.copyOf(modules.values());
    }

    private Optional<Node> inherited(String key) {
        return lineage.stream()
                .flatMap(source -> source.file().find(key).stream())
                .reduce((older, newer) -> newer);
    }

    private Node required(String key) {
        return inherited(key)
                .orElseGet(() -> lineage.get(lineage.size() - 1).file().get(key));
    }
}
