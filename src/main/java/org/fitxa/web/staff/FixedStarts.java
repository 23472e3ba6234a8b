package org.fitxa.web.staff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Positions;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Code;
import org.fitxa.profile.Layout;
import org.fitxa.profile.Position;
import org.fitxa.text.Language;
import org.fitxa.text.Text;
import org.fitxa.web.staff.ModuleView.CodeView;

/** The values that a new 006, 007 or 008 can start with. */
record FixedStarts(CataloguingModule module, Language language) {
    private static final String CARRIERS = "carrier-presets";

    Map<String, List<CodeView>> all() {
        MarcRecord worksheet =
                module.worksheet().byLanguage().values().iterator().next();
        String usual = worksheet.control("007").orElse(" ").substring(0, 1);
        Stream<CodeView> presets = module.table(CARRIERS).stream()
                .flatMap(table -> table.entries().stream())
                .map(entry -> new CodeView(
                        entry.get("code").orElse("").replace('#', ' '),
                        entry.get(language.marcCode())
                                .or(() -> entry.get("eng"))
                                .orElse("")))
                .sorted(Comparator.comparing(preset -> !preset.value().startsWith(usual)));
        return Map.of(
                "006", blanks("006"),
                "007", Stream.concat(presets, blanks("007").stream()).toList(),
                "008", List.of(new CodeView(worksheet.control("008").orElse(" ".repeat(40)), "")));
    }

    /** The layouts of a 006 or 007 by their first character. */
    static Map<Character, Layout> forms(CataloguingModule module, String tag) {
        Map<Character, Layout> forms = new TreeMap<>();
        for (char form = 'a'; form <= 'z'; form++) {
            char first = form;
            module.layout(new ControlField(tag, "" + form), new Leader(""))
                    .filter(layout -> !layout.equals(module.layouts().get(tag)))
                    .ifPresent(layout -> forms.put(first, layout));
        }
        return forms;
    }

    /** Each form with nothing coded yet. */
    private List<CodeView> blanks(String tag) {
        List<CodeView> blanks = new ArrayList<>();
        forms(module, tag).forEach((form, layout) -> {
            String value = " ".repeat(layout.length());
            Text label = layout.label();
            for (Position position : layout.positions()) {
                if (position.first() == 0) {
                    label = position.codes().find("" + form).map(Code::label).orElse(label);
                } else if (!position.obsolete()) {
                    value = Positions.write(value, position.first(), uncoded(position));
                }
            }
            blanks.add(new CodeView(Positions.write(value, 0, "" + form), label.in(language)));
        });
        return blanks;
    }

    private static String uncoded(Position position) {
        int width = position.each() ? 1 : position.length();
        return Stream.of(" ", "|", "u")
                .filter(filler -> position.codes().allows(filler.repeat(width)))
                .findFirst()
                .map(filler -> filler.repeat(position.length()))
                .or(() -> position.codes().current().stream()
                        .map(Code::value)
                        .filter(code -> code.length() == position.length())
                        .findFirst())
                .orElse(" ".repeat(position.length()));
    }
}
