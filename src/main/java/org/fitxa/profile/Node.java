package org.fitxa.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** A value in a profile file. It knows its file and line, so that whoever reads it can say where a mistake is. */
public final class Node {
    /** Every value is text, so none has to be tried as a number or a date. */
    private static final Resolver UNTYPED = new Resolver() {
        @Override
        protected void addImplicitResolvers() {}
    };

    private final String file;
    private final org.yaml.snakeyaml.nodes.Node yaml;
    private volatile @Nullable Map<String, Node> keyed;

    private Node(String file, org.yaml.snakeyaml.nodes.Node yaml) {
        this.file = file;
        this.yaml = yaml;
    }

    public static Node parse(String file, String content) {
        try {
            // Composing stops short of typing: 020 stays 020 and no stays no.
            LoaderOptions options = new LoaderOptions();
            var root =
                    new Composer(new ParserImpl(new StreamReader(content), options), UNTYPED, options).getSingleNode();
            if (root == null) {
                throw mistake(file, 1, Message.of("profile.empty"));
            }
            return new Node(file, root);
        } catch (MarkedYAMLException e) {
            throw mistake(file, e.getProblemMark().getLine() + 1, Message.of("profile.syntax", e.getProblem()));
        } catch (YAMLException e) {
            throw mistake(file, 1, Message.of("profile.syntax", String.valueOf(e.getMessage())));
        }
    }

    static Failure mistake(String file, int line, Text what) {
        return new Failure(Message.of("profile.mistake", file, line, what));
    }

    /** A failure that names this value's file and line. */
    public Failure mistake(Text what) {
        return mistake(file, yaml.getStartMark().getLine() + 1, what);
    }

    public boolean isMap() {
        return yaml instanceof MappingNode;
    }

    public String text() {
        if (yaml instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw mistake(Message.of("profile.expectedText"));
    }

    public boolean flag() {
        return switch (text()) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw mistake(Message.of("profile.notOneOf", text(), "true, false"));
        };
    }

    public int number() {
        if (!text().matches("\\d{1,9}")) {
            throw mistake(Message.of("profile.expectedNumber", text()));
        }
        return Integer.parseInt(text());
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Node> list() {
        if (yaml instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new Node(file, item))
                    .toList();
        }
        return List.of(this);
    }

    /** The words of a text, or of a list of texts. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (Node item : list()) {
            for (String word : item.text().split(" ")) {
                if (!word.isEmpty()) {
                    words.add(word);
                }
            }
        }
        return words;
    }

    public Map<String, Node> entries() {
        Map<String, Node> known = keyed;
        if (known == null) {
            known = Collections.unmodifiableMap(readEntries());
            keyed = known;
        }
        return known;
    }

    private Map<String, Node> readEntries() {
        if (!(yaml instanceof MappingNode mapping)) {
            throw mistake(Message.of("profile.expectedMap"));
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Node key = new Node(file, tuple.getKeyNode());
            if (entries.put(key.text(), new Node(file, tuple.getValueNode())) != null) {
                throw key.mistake(Message.of("profile.repeatedKey", key.text()));
            }
        }
        return entries;
    }

    /** A map whose values are all texts. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        entries().forEach((key, value) -> texts.put(key, value.text()));
        return texts;
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> mistake(Message.of("profile.missingKey", key)));
    }

    /** The items under a key, or none if it is absent. */
    public List<Node> list(String key) {
        return find(key).map(Node::list).orElse(List.of());
    }

    /** The entries under a key, or none if it is absent. */
    public Map<String, Node> entries(String key) {
        return find(key).map(Node::entries).orElse(Map.of());
    }

    /** Refuses any other key, so that a misspelt one is not silently ignored. */
    public Node allowing(String... keys) {
        List<String> allowed = List.of(keys);
        entries().forEach((key, value) -> {
            if (!allowed.contains(key)) {
                throw value.mistake(Message.of("profile.notOneOf", key, String.join(", ", allowed)));
            }
        });
        return this;
    }
}
