package org.fitxa.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Identifier;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.formats.Encoding;
import org.fitxa.formats.Format;
import org.fitxa.marc.Kind;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import picocli.CommandLine;

/** The options that take one of a few words. */
final class Choices {
    private Choices() {}

    static void register(CommandLine line) {
        register(line, Format.class, Format::id);
        register(line, Kind.class, Kind::id);
        register(line, Role.class, Role::id);
        register(line, Identifier.Scheme.class, Identifier.Scheme::id);
        register(line, ImportSettings.Existing.class, Choices::lowerCase);
        register(line, FindingsFormat.class, Choices::lowerCase);
        register(line, ConvertCommand.Dialect.class, Choices::lowerCase);
        line.registerConverter(
                Encoding.class,
                word -> Encoding.ofName(word)
                        .orElseThrow(() ->
                                notAmong(word, Arrays.stream(Encoding.values()).map(Encoding::id))));
    }

    private static <T extends Enum<T>> void register(CommandLine line, Class<T> type, Function<T, String> id) {
        List<T> all = List.of(type.getEnumConstants());
        line.registerConverter(
                type,
                word -> all.stream()
                        .filter(each -> id.apply(each).equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> notAmong(word, all.stream().map(id))));
    }

    static Failure notAmong(String word, Stream<String> choices) {
        return new Failure(Message.of("cli.notAmong", word, choices.collect(Collectors.joining(", "))));
    }

    private static String lowerCase(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
