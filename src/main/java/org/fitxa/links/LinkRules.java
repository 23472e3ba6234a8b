package org.fitxa.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldSelector;
import org.fitxa.profile.Node;
import org.fitxa.text.Message;

/** The {@code links} sections of a module. A later layer overrides an earlier one. */
public final class LinkRules {
    private static final String[] KEYS = {
        "reciprocals",
        "merger-partner",
        "merger-result",
        "merger-part",
        "split-part",
        "one-way",
        "numbered-parts",
        "titles",
        "issn-with",
        "without-issn",
        "issn-mark",
        "issn-prefix",
        "multivolume",
        "phrases",
        "online-fields",
        "print-fields"
    };

    private final Map<String, Node> settings = new HashMap<>();
    private final List<Reciprocal> reciprocals = new ArrayList<>();
    private final List<Case> oneWay;
    private final List<Case> withoutIssn;
    private final Head partner;
    private final Head result;
    private final Head part;
    private final Head split;
    private final Pattern multivolume;
    private final boolean numberedParts;
    private final LinkWording wording;

    private record Reciprocal(FieldSelector selector, List<Head> heads) {}

    /** Some fields of the records whose leader has one of these types and levels; any, where none is given. */
    private record Case(FieldSelector selector, String types, String levels) {
        static Case read(Node node) {
            node.allowing("field", "types", "levels");
            return new Case(FieldSelector.of(node.get("field")), codes(node, "types"), codes(node, "levels"));
        }

        private static String codes(Node node, String key) {
            return String.join("", node.find(key).map(Node::words).orElse(List.of()));
        }

        boolean covers(MarcRecord record, DataField field) {
            return selector.matches(field)
                    && (types.isEmpty() || types.indexOf(record.leader().type()) >= 0)
                    && (levels.isEmpty() || levels.indexOf(record.leader().level()) >= 0);
        }
    }

    LinkRules(CataloguingModule module) {
        List<Node> sections = module.sections("links");
        for (Node section : sections) {
            settings.putAll(section.allowing(KEYS).entries());
            section.entries("reciprocals")
                    .forEach((selector, node) -> reciprocals.add(
                            0,
                            new Reciprocal(
                                    new FieldSelector(selector, node),
                                    node.list().stream().map(Head::read).toList())));
        }
        oneWay = list("one-way").stream().map(Case::read).toList();
        withoutIssn = list("without-issn").stream().map(Case::read).toList();
        partner = Head.read(required("merger-partner"));
        result = Head.read(required("merger-result"));
        part = Head.read(required("merger-part"));
        split = Head.read(required("split-part"));
        multivolume = pattern(required("multivolume"));
        numberedParts = list("numbered-parts").stream().anyMatch(Node::flag);
        wording = new LinkWording(sections, list("online-fields"), list("print-fields"));
    }

    private static Pattern pattern(Node node) {
        try {
            return Pattern.compile(node.text());
        } catch (PatternSyntaxException e) {
            throw node.mistake(Message.of("profile.syntax", e.getDescription()));
        }
    }

    private Node required(String key) {
        return Objects.requireNonNull(settings.get(key), key);
    }

    private List<Node> list(String key) {
        return Optional.ofNullable(settings.get(key)).map(Node::list).orElse(List.of());
    }

    List<String> words(String key) {
        return required(key).words();
    }

    String text(String key) {
        return Optional.ofNullable(settings.get(key)).map(Node::text).orElse("");
    }

    /** What the target of this field may answer with, the one to write first. None if it is not to answer. */
    public List<Head> answers(MarcRecord record, DataField field) {
        if (oneWay.stream().anyMatch(each -> each.covers(record, field))) {
            return List.of();
        }
        if (isMergerResult(record, field)) {
            return List.of(part);
        }
        return reciprocals.stream()
                .filter(each -> each.selector().matches(field))
                .findFirst()
                .map(Reciprocal::heads)
                .orElse(List.of());
    }

    /** Whether the field names the title that a merger formed: the last of its tag, after a partner. */
    boolean isMergerResult(MarcRecord record, DataField field) {
        if (!result.fits(field)) {
            return false;
        }
        List<DataField> later = record.dataFields(field.tag());
        return later.indexOf(field) == later.size() - 1
                && later.stream().limit(later.size() - 1L).anyMatch(partner::fits);
    }

    boolean omitsIssn(MarcRecord record, DataField field) {
        return withoutIssn.stream().anyMatch(each -> each.covers(record, field));
    }

    boolean isMultivolume(MarcRecord record) {
        return record.first("300", 'a')
                .filter(extent -> multivolume.matcher(extent.strip()).find())
                .isPresent();
    }

    boolean numberedParts() {
        return numberedParts;
    }

    public Head mergerPartner() {
        return partner;
    }

    public Head mergerResult() {
        return result;
    }

    public Head mergerPart() {
        return part;
    }

    public Head splitPart() {
        return split;
    }

    public LinkWording wording() {
        return wording;
    }
}
