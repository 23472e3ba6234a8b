package org.fitxa.rules.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Digits;
import org.fitxa.marc.Field;
import org.fitxa.marc.Leader;
import org.fitxa.marc.Material;
import org.fitxa.profile.BaseDefinition;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;
import org.fitxa.profile.Table;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** A module as its rules see it, with what is worked out once for all records. */
public final class Practice {
    private final Profile profile;
    private final CataloguingModule module;
    private final Map<String, FieldDefinition> definitions;
    private final @Nullable FieldDefinition[] byNumber = new FieldDefinition[1000];
    private final Articles articles;
    private final Map<String, Optional<Coding>> codings = new ConcurrentHashMap<>();

    public Practice(Profile profile, CataloguingModule module) {
        this.profile = profile;
        this.module = module;
        articles = new Articles(named("articles"));
        definitions = new HashMap<>(module.fields());
        // What MARC 21 says of a local field such as 590 binds nobody, unless the profile takes it up.
        BaseDefinition.of(module.kind()).fields().forEach((tag, standard) -> {
            if (isLocal(tag) && !module.tags().contains(tag)) {
                definitions.remove(tag, standard);
            }
        });
        definitions.forEach((tag, definition) -> {
            if (Digits.value(tag) >= 0) {
                byNumber[Digits.value(tag)] = definition;
            }
        });
    }

    /** Whether MARC 21 leaves the tag to each library: it has a letter or, 490 aside, a 9. */
    public static boolean isLocal(String tag) {
        return Field.isWellFormedTag(tag) && !tag.equals("490") && (tag.indexOf('9') >= 0 || Digits.value(tag) < 0);
    }

    public CataloguingModule module() {
        return module;
    }

    /** The cataloguing languages. */
    public List<String> languages() {
        return profile.languages();
    }

    public Articles articles() {
        return articles;
    }

    public Text label(Node node) {
        return profile.labels().read(node);
    }

    public Table table(Node name) {
        return module.table(name.text())
                .orElseThrow(() -> name.mistake(Message.of("profile.unknownTable", name.text())));
    }

    /** The entries of a section, where a later file's replace an earlier one's. */
    public Map<String, Node> named(String section) {
        Map<String, Node> entries = new HashMap<>();
        module.sections(section).forEach(node -> entries.putAll(node.entries()));
        return entries;
    }

    /** The number is the tag's, or -1. */
    @Nullable
    FieldDefinition definition(String tag, int number) {
        return number < 0 ? definitions.get(tag) : byNumber[number];
    }

    @Nullable
    Coding coding(ControlField field, Leader leader) {
        String variant = switch (field.tag()) {
            case "006", "007" -> field.at(0, 0);
            case "008" -> Material.of(leader).map(Material::name).orElse("");
            default -> "";
        };
        return codings.computeIfAbsent(
                        field.tag().concat(variant),
                        key -> module.layout(field, leader).map(layout -> new Coding(layout, module)))
                .orElse(null);
    }
}
