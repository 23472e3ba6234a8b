package org.fitxa.web.desk;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.catalogue.Identifier;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.formats.Encoding;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/** The choices of an import, to and from their form. */
public record ImportOptions(@Nullable Encoding encoding, ImportSettings settings) {
    static ImportOptions of(Form form) {
        return new ImportOptions(
                Encoding.ofName(form.text("encoding")).orElse(null),
                new ImportSettings(
                        Stream.of(Identifier.Scheme.values())
                                .filter(scheme -> form.has(scheme.id()))
                                .collect(Collectors.toSet()),
                        form.choice("existing", ImportSettings.Existing.values(), ImportOptions::id)
                                .orElse(ImportSettings.DEFAULT.existing()),
                        form.has("keep-numbers"),
                        form.has("ibermarc")));
    }

    private static String id(ImportSettings.Existing existing) {
        return existing.name().toLowerCase(Locale.ROOT);
    }

    public List<Names.Option> encodings() {
        return Stream.of(Encoding.values())
                .map(each -> new Names.Option(each.id(), Names.plain(name(each)), each == encoding))
                .toList();
    }

    static String name(Encoding encoding) {
        return encoding.id().toUpperCase(Locale.ROOT);
    }

    public List<Names.Option> numbers() {
        return Stream.of(Identifier.Scheme.values())
                .map(each -> new Names.Option(
                        each.id(),
                        Message.of("transfer.number." + each.id()),
                        settings.match().contains(each)))
                .toList();
    }

    public List<Names.Option> treatments() {
        return Stream.of(ImportSettings.Existing.values())
                .map(each -> new Names.Option(
                        id(each), Message.of("transfer.existing." + id(each)), each == settings.existing()))
                .toList();
    }
}
