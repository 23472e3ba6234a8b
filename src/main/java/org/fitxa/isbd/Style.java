package org.fitxa.isbd;

import java.util.List;
import java.util.Optional;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Node;

/** All that a module says about display. */
record Style(List<Section> sections, Punctuation punctuation, Constants constants, List<String> qualifiers) {
    static Style of(CataloguingModule module) {
        return new Style(
                setting(module, "paragraphs").map(Node::list).orElse(List.of()).stream()
                        .map(Section::read)
                        .toList(),
                new Punctuation(module.sections("punctuation")),
                new Constants(module),
                setting(module, "relationship-qualifiers").map(Node::words).orElse(List.of()));
    }

    private static Optional<Node> setting(CataloguingModule module, String key) {
        return module.sections("display").stream()
                .flatMap(display -> display.allowing("paragraphs", "relationship-qualifiers").find(key).stream())
                .reduce((general, specific) -> specific);
    }
}
