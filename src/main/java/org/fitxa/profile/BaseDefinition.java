package org.fitxa.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fitxa.marc.Kind;
import org.fitxa.marc.Material;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import org.fitxa.threads.Daemons;
import org.jspecify.annotations.Nullable;

/** One MARC 21 format as the standard defines it, read from the tables of the {@code base} profile. */
public record BaseDefinition(Map<String, FieldDefinition> fields, Map<String, Layout> layouts) {
    static final List<String> CODE_LISTS = List.of("languages", "countries", "relators");
    private static final Map<Kind, BaseDefinition> FORMATS = new ConcurrentHashMap<>();
    private static final Map<String, Table> TABLES = new ConcurrentHashMap<>();
    /** A 006 holds at 01-17 what the 008 of its material holds at 18-34. */
    private static final int SHIFT_006 = -17;

    public static BaseDefinition of(Kind kind) {
        return FORMATS.computeIfAbsent(kind, BaseDefinition::read);
    }

    /** Starts reading the tables on another core, while the caller reads a profile's own files. */
    static void readAhead() {
        new Daemons("marc-tables").start(() -> {
            List.of(Kind.values()).forEach(BaseDefinition::of);
            CODE_LISTS.forEach(BaseDefinition::codeList);
        });
    }

    static Table codeList(String id) {
        return TABLES.computeIfAbsent(id, BaseDefinition::readCodeList);
    }

    static List<String[]> rows(String file) {
        return Folder.BASE
                .text(file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static Table readCodeList(String id) {
        List<Table.Entry> entries = rows(id + ".tsv").stream()
                .map(row -> new Table.Entry(
                        Map.of("code", row[0], "status", row[1], "eng", row[2], "spa", row[3], "baq", row[4])))
                .toList();
        return new Table(id, Message.of("profile.table." + id), entries);
    }

    private static BaseDefinition read(Kind kind) {
        String file = switch (kind) {
            case BIBLIOGRAPHIC -> "bibliographic.tsv";
            case AUTHORITY -> "authority.tsv";
            case HOLDINGS -> "holdings.tsv";
        };
        Map<String, List<Line>> byOwner = new LinkedHashMap<>();
        for (String[] row : rows(file)) {
            Line line = Line.of(row);
            byOwner.computeIfAbsent(line.owner(), owner -> new ArrayList<>()).add(line);
        }
        Map<String, FieldDefinition> fields = new HashMap<>();
        Map<String, Layout> layouts = new HashMap<>();
        byOwner.forEach((owner, lines) -> {
            if (owner.length() == 3 && !owner.equals("LDR")) {
                fields.put(owner, field(owner, lines));
            }
            if (owner.contains(".") || lines.get(0).setting("length") != null || owner.equals("006")) {
                layouts.put(owner, layout(lines));
            }
        });
        completeMaterials(layouts);
        return new BaseDefinition(Map.copyOf(fields), Map.copyOf(layouts));
    }

    private static void completeMaterials(Map<String, Layout> layouts) {
        for (Material material : Material.values()) {
            Layout own = layouts.get("008." + material.id());
            Layout shared = layouts.get("008");
            Layout form = layouts.get("006");
            if (own != null && shared != null && form != null) {
                layouts.put("008." + material.id(), shared.plus(own, 0));
                layouts.put(
                        "006." + material.id(), new Layout(form.label(), 18, form.positions()).plus(own, SHIFT_006));
            }
        }
    }

    private static FieldDefinition field(String tag, List<Line> lines) {
        Map<Character, SubfieldDefinition> subfields = new LinkedHashMap<>();
        for (Line line : lines) {
            if (line.part().startsWith("$")) {
                char code = line.part().charAt(1);
                subfields.put(
                        code, new SubfieldDefinition(code, line.label(), line.is("R"), false, line.obsolete(), null));
            }
        }
        Line head = lines.get(0);
        Codes ind1 = codes(lines, "/ind1").orElse(Codes.BLANK);
        Codes ind2 = codes(lines, "/ind2").orElse(Codes.BLANK);
        return new FieldDefinition(
                tag, head.label(), head.is("R"), false, head.obsolete(), ind1, ind2, null, subfields, null, null);
    }

    private static Layout layout(List<Line> lines) {
        List<Position> positions = new ArrayList<>();
        for (Line line : lines) {
            if (line.part().startsWith("/") && !line.part().contains("=")) {
                String part = line.part();
                positions.add(new Position(
                        Integer.parseInt(part.substring(1, 3)),
                        Integer.parseInt(part.substring(part.length() - 2)),
                        codes(lines, part).orElseThrow(),
                        line.is("each"),
                        line.is("digits"),
                        line.obsolete(),
                        line.setting("table")));
            }
        }
        String length = lines.get(0).setting("length");
        return new Layout(lines.get(0).label(), length == null ? 0 : Integer.parseInt(length), positions);
    }

    private static Optional<Codes> codes(List<Line> lines, String part) {
        Text label = null;
        List<Code> codes = new ArrayList<>();
        String prefix = part + "=";
        for (Line line : lines) {
            if (line.part().equals(part)) {
                label = line.label();
            } else if (line.part().startsWith(prefix)) {
                for (String value : Code.expand(line.part().substring(prefix.length()))) {
                    codes.add(new Code(value, line.label(), line.obsolete()));
                }
            }
        }
        return label == null ? Optional.empty() : Optional.of(new Codes(label, codes));
    }

    /** A line of a table: {@code 008.books/18-21=a} has the owner {@code 008.books} and the part {@code /18-21=a}. */
    private record Line(String owner, String part, List<String> flags, Text label) {
        static Line of(String[] row) {
            int end = 3;
            while (end < row[0].length() && "/$".indexOf(row[0].charAt(end)) < 0) {
                end++;
            }
            return new Line(
                    row[0].substring(0, end),
                    row[0].substring(end),
                    List.of(row[1].split(" ")),
                    Labels.standard(row[2]));
        }

        boolean is(String flag) {
            return flags.contains(flag);
        }

        boolean obsolete() {
            return is("obsolete");
        }

        @Nullable
        String setting(String name) {
            return flags.stream()
                    .filter(flag -> flag.startsWith(name + "="))
                    .map(flag -> flag.substring(name.length() + 1))
                    .findFirst()
                    .orElse(null);
        }
    }
}
