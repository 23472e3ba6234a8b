package org.fitxa.isbd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fitxa.isbd.Paragraph.Role;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;
import org.fitxa.text.Message;

/**
 * One step of a display's layout.
 *
 * @param joined whether its fields are areas of one paragraph, instead of a paragraph each
 * @param byTag whether the fields of one selector come in tag order, instead of the record's
 * @param per subfield codes that start a paragraph of their own when repeated
 * @param once whether a constant that the paragraph before has is left out
 */
record Section(
        Role role,
        boolean joined,
        List<FieldSelector> fields,
        List<FieldSelector> except,
        List<FieldSelector> needs,
        boolean byTag,
        String per,
        boolean once) {
    static Section read(Node node) {
        node.allowing("role", "each", "areas", "except", "needs", "by-tag", "per", "constant-once");
        boolean joined = node.find("areas").isPresent();
        return new Section(
                role(node.get("role")),
                joined,
                node.get(joined ? "areas" : "each").list().stream()
                        .map(FieldSelector::of)
                        .toList(),
                node.list("except").stream().map(FieldSelector::of).toList(),
                node.list("needs").stream().map(FieldSelector::of).toList(),
                node.find("by-tag").map(Node::flag).orElse(false),
                node.find("per").map(Node::text).orElse(""),
                node.find("constant-once").map(Node::flag).orElse(false));
    }

    private static Role role(Node node) {
        return Arrays.stream(Role.values())
                .filter(role -> role.id().equals(node.text()))
                .findFirst()
                .orElseThrow(() -> node.mistake(Message.of(
                        "profile.notOneOf",
                        node.text(),
                        Arrays.stream(Role.values()).map(Role::id).collect(Collectors.joining(", ")))));
    }

    /** The fields that this section shows, in its order. */
    List<Shown> pick(List<Shown> all) {
        List<Shown> picked = new ArrayList<>();
        if (!needs.stream().allMatch(need -> all.stream().anyMatch(shown -> need.matches(shown.field())))) {
            return picked;
        }
        for (FieldSelector selector : fields) {
            int start = picked.size();
            for (Shown shown : all) {
                if (selector.matches(shown.field()) && except.stream().noneMatch(not -> not.matches(shown.field()))) {
                    picked.add(shown);
                }
            }
            if (byTag) {
                picked.subList(start, picked.size())
                        .sort(Comparator.comparing(shown -> shown.field().tag()));
            }
        }
        return picked;
    }
}
