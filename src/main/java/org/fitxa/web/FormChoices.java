package org.fitxa.web;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.authority.Keys;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.State;
import org.fitxa.database.Database;
import org.fitxa.holdings.Libraries;
import org.fitxa.marc.Kind;
import org.fitxa.search.Traits;
import org.fitxa.text.Text;

/** What the lists of an advanced search offer. */
public record FormChoices(List<Option> libraries, List<Option> materials, List<Option> modules, List<Option> states) {
    public record Option(String value, Text label) {}

    public static FormChoices of(Database database, Practice practice) {
        return new FormChoices(
                database.transaction(Libraries::all).stream()
                        .sorted(Comparator.comparing(library -> Keys.identity(library.name())))
                        .map(library -> new Option(library.code(), reader -> library.name()))
                        .toList(),
                Traits.MATERIALS.stream()
                        .map(material -> new Option(material, Traits.materialLabel(material)))
                        .toList(),
                practice.profile().modules(Kind.BIBLIOGRAPHIC).stream()
                        .map(module -> new Option(module.id(), module.label()))
                        .toList(),
                Stream.of(State.values())
                        .map(state -> new Option(state.id(), state.label()))
                        .toList());
    }
}
