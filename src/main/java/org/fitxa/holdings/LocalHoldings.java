package org.fitxa.holdings;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fitxa.catalogue.Practice;
import org.fitxa.holdings.statements.Subfields;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Node;
import org.fitxa.profile.Profile;
import org.fitxa.text.Message;

/** Reads the field, such as T999, in which a profile lets libraries state their holdings in the title itself. */
@Singleton
public class LocalHoldings {
    private record Definition(String tag, char library, char statement, Pattern leadIn) {}

    private final Profile profile;
    private final Map<String, Definition> byModule = new HashMap<>();

    LocalHoldings(Practice practice) {
        profile = practice.profile();
        for (CataloguingModule module : profile.modules(Kind.BIBLIOGRAPHIC)) {
            for (Node section : module.sections("holdings")) {
                section.allowing("local").find("local").ifPresent(node -> byModule.put(module.id(), definition(node)));
            }
        }
    }

    private static Definition definition(Node node) {
        node.allowing("tag", "library", "statement", "lead-ins");
        String leadIns = node.list("lead-ins").stream()
                .map(words -> Pattern.quote(words.text()))
                .collect(Collectors.joining("|"));
        return new Definition(
                node.get("tag").text(),
                code(node.get("library")),
                code(node.get("statement")),
                Pattern.compile("(?iu)^(?:" + leadIns + ")(?: *: *| +|$)"));
    }

    private static char code(Node node) {
        if (node.text().length() != 1) {
            throw node.mistake(Message.of("holdings.notASubfieldCode", node.text()));
        }
        return node.text().charAt(0);
    }

    /** In the order of the libraries' codes. A field that names no library is some other system's, and is left out. */
    public List<LocalHolding> of(MarcRecord title) {
        Definition definition = byModule.get(profile.moduleFor(title).id());
        List<LocalHolding> found = new ArrayList<>();
        if (definition != null) {
            title.dataFields(definition.tag())
                    .forEach(field -> read(field, definition).ifPresent(found::add));
            found.sort(Comparator.comparing(LocalHolding::library));
        }
        return found;
    }

    private static Optional<LocalHolding> read(DataField field, Definition definition) {
        List<String> texts = Subfields.texts(field, String.valueOf(definition.statement())).stream()
                .map(text -> definition.leadIn().matcher(text).replaceFirst(""))
                .filter(text -> !text.isEmpty())
                .toList();
        List<String> others = field.subfields().stream()
                .filter(each -> each.code() != definition.library() && each.code() != definition.statement())
                .map(Subfield::value)
                .toList();
        return Subfields.texts(field, String.valueOf(definition.library())).stream()
                .findFirst()
                .map(library -> new LocalHolding(field, library, texts, others));
    }

    /** The title with these fields sorted among the places that they already take. */
    MarcRecord inOrder(MarcRecord title) {
        List<DataField> sorted = of(title).stream().map(LocalHolding::field).toList();
        if (sorted.size() < 2) {
            return title;
        }
        Set<Field> local = new HashSet<>(sorted);
        Iterator<DataField> next = sorted.iterator();
        List<Field> fields = new ArrayList<>(title.fields());
        fields.replaceAll(field -> local.contains(field) ? next.next() : field);
        return title.withFields(fields);
    }
}
