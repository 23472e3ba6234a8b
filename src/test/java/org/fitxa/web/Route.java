package org.fitxa.web;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A route as the source declares it. {@code right} is {@code anyone} or the least role. */
record Route(String method, String template, String right, String consumes) {
    static final String TABLE = "src/test/resources/rights.txt";
    static final String ANYONE = "anyone";

    /** A parameter of a path, whose pattern may have braces of its own. */
    private static final Pattern PARAMETER = Pattern.compile("\\{\\s*(\\w+)\\s*(?::((?:[^{}]|\\{[^{}]*})*))?}");

    /** Values for parameters. The number is nobody's, so a write that is let through changes nothing. */
    private static final List<String> SAMPLES = List.of("999999999", "999", "9", "none", "css/base.css");

    static final List<Route> ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.fitxa").stream()
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .map(JavaMethod::reflect)
                    .map(Route::of)
                    .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
                    .toList();

    private static Route of(Method source) {
        List<AnnotatedElement> places = List.of(source, source.getDeclaringClass());
        String verb = Stream.of(source.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .value();
        String template = Stream.of(
                        source.getDeclaringClass().getAnnotation(Path.class), source.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(path -> path.value().replaceAll("^/|/$", ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/", "/", ""));
        String right = places.stream()
                .filter(place -> place.isAnnotationPresent(Open.class) || place.isAnnotationPresent(Needs.class))
                .map(place -> place.isAnnotationPresent(Open.class)
                        ? ANYONE
                        : place.getAnnotation(Needs.class).value().id())
                .findFirst()
                .orElse("nobody");
        String consumes = places.stream()
                .map(place -> place.getAnnotation(Consumes.class))
                .filter(Objects::nonNull)
                .map(types -> types.value()[0])
                .findFirst()
                .orElse("application/x-www-form-urlencoded");
        return new Route(verb, template, right, consumes);
    }

    /** The lines of the table, with single spaces. */
    static List<String> table() {
        try {
            return Files.readAllLines(java.nio.file.Path.of(TABLE)).stream()
                    .map(line -> line.strip().replaceAll("\\s+", " "))
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The template without its patterns, except that a choice of words is kept. */
    String path() {
        return PARAMETER
                .matcher(template)
                .replaceAll(found -> "{" + (isChoice(found.group(2)) ? found.group(2) : found.group(1)) + "}");
    }

    /** An address that reaches the route. */
    String address() {
        return PARAMETER.matcher(template).replaceAll(found -> {
            String pattern = Objects.requireNonNullElse(found.group(2), ".*").strip();
            return Stream.concat(SAMPLES.stream(), Stream.of(pattern.split("\\W+")))
                    .filter(sample -> sample.matches(pattern))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Add a value to Route.SAMPLES for " + template));
        });
    }

    /** The addresses of the route for each of its choices of words, and each of these numbers. */
    List<String> addresses(List<Integer> ids) {
        List<String> addresses = List.of("");
        if (path().equals("/")) {
            return List.of("/");
        }
        for (String part : path().substring(1).split("/")) {
            String name = part.replaceAll("[{}]", "");
            List<String> values = !part.startsWith("{")
                    ? List.of(part)
                    : name.contains("|")
                            ? List.of(name.split("\\|"))
                            : name.matches("id|other")
                                    ? ids.stream().map(String::valueOf).toList()
                                    : List.of("1");
            addresses = addresses.stream()
                    .flatMap(start -> values.stream().map(value -> start + "/" + value))
                    .toList();
        }
        return addresses;
    }

    private static boolean isChoice(String pattern) {
        return pattern != null && pattern.matches("[\\w|-]+");
    }

    boolean isApi() {
        return template.matches("/api/.*|/sru|/oai");
    }

    boolean writes() {
        return !Set.of("GET", "HEAD", "OPTIONS").contains(method);
    }

    String line() {
        return "%-14s %-7s %s".formatted(right, method, path());
    }

    @Override
    public String toString() {
        return method + " " + path();
    }
}
