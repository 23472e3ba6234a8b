package org.fitxa.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Kind;
import org.fitxa.marc.Leader;
import org.fitxa.marc.Material;
import org.fitxa.text.Text;

/**
 * The practice for one sort of record, such as serials or videos, with all that it inherits.
 *
 * @param types the leader/06 codes that belong here; empty for any
 * @param levels the leader/07 codes that belong here; empty for any
 * @param tags the tags that the module lists, in the order of its tag tree
 * @param layers the profile files that apply, the most general first
 */
public record CataloguingModule(
        String id,
        Text label,
        Kind kind,
        String types,
        String levels,
        Worksheet worksheet,
        List<String> tags,
        Map<String, FieldDefinition> fields,
        Map<String, Layout> layouts,
        Map<String, Table> tables,
        List<Node> layers) {
    /** The field as the module, its profile or MARC 21 defines it. */
    public Optional<FieldDefinition> field(String tag) {
        return Optional.ofNullable(fields.get(tag));
    }

    public Optional<Table> table(String tableId) {
        Table own = tables.get(tableId);
        return own == null && BaseDefinition.CODE_LISTS.contains(tableId)
                ? Optional.of(BaseDefinition.codeList(tableId))
                : Optional.ofNullable(own);
    }

    /** The layout of a 006, 007 or 008, which depends on its first character or on the leader. */
    public Optional<Layout> layout(ControlField field, Leader leader) {
        char first = field.at(0, 0).charAt(0);
        Optional<String> variant = switch (field.tag()) {
            case "006" -> Material.ofForm(first).map(Material::id);
            case "007" -> Optional.of(String.valueOf(first));
            case "008" -> Material.of(leader).map(Material::id);
            default -> Optional.empty();
        };
        return variant.map(name -> layouts.get(field.tag() + "." + name))
                .or(() -> Optional.ofNullable(layouts.get(field.tag())));
    }

    /** A section that another package reads, from every layer that has it, the most general first. */
    public List<Node> sections(String name) {
        return layers.stream().flatMap(layer -> layer.find(name).stream()).toList();
    }

    boolean isFallback() {
        return types.isEmpty() && levels.isEmpty();
    }

    boolean matches(Leader leader) {
        return (types.isEmpty() || types.indexOf(leader.type()) >= 0)
                && (levels.isEmpty() || levels.indexOf(leader.level()) >= 0);
    }
}
