package org.fitxa.web.staff;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.authority.Controlled;
import org.fitxa.authority.Pairing;
import org.fitxa.catalogue.Practice;
import org.fitxa.editing.TitleChange;
import org.fitxa.marc.ControlField;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Codes;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.profile.Layout;
import org.fitxa.rules.Help;
import org.fitxa.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * All that the editor needs to know of a module, in one language.
 *
 * @param tags those of the tag tree
 * @param starts for 006, 007 and 008, the values that a new one can start with
 */
public record ModuleView(
        String id,
        String label,
        List<String> tags,
        List<String> languages,
        Map<String, FieldView> fields,
        Map<String, LayoutView> layouts,
        Map<String, List<CodeView>> starts,
        boolean titleChange) {

    public record CodeView(String value, String label) {}

    public record IndicatorView(String label, List<CodeView> codes, char start) {}

    public record SubfieldView(
            char code,
            String label,
            boolean repeatable,
            boolean required,
            @Nullable String table) {}

    /**
     * A field as the editor knows it.
     *
     * @param control {@code heading} or {@code twin}, for a field that the authorities control
     * @param languages for a subject, the language that each second indicator stands for
     */
    public record FieldView(
            String label,
            boolean repeatable,
            boolean required,
            List<IndicatorView> indicators,
            List<SubfieldView> subfields,
            List<String> help,
            @Nullable String control,
            Map<Character, String> languages) {}

    public record PositionView(
            String name,
            int first,
            int last,
            String label,
            List<CodeView> codes,
            boolean each,
            boolean digits,
            @Nullable String table) {}

    public record LayoutView(String label, int length, List<PositionView> positions) {}

    static ModuleView of(CataloguingModule module, Practice practice, Language language) {
        Map<String, FieldView> fields = new TreeMap<>();
        Controlled.Tags controlled = Controlled.Tags.of(module);
        Pairing pairing = Pairing.of(practice.profile());
        module.fields().values().stream()
                .filter(field -> !field.obsolete() || module.tags().contains(field.tag()))
                .forEach(field -> fields.put(
                        field.tag(),
                        field(field, practice.rules().help(module, field.tag()), controlled, pairing, language)));
        Map<String, LayoutView> layouts = new TreeMap<>();
        module.layouts().forEach((name, layout) -> {
            if (!name.startsWith("006")) {
                layouts.put(name, layout(layout, language));
            }
        });
        // The editor finds a 006 by its first character, as it does a 007.
        FixedStarts.forms(module, "006")
                .forEach((form, layout) -> layouts.put("006." + form, layout(layout, language)));
        return new ModuleView(
                module.id(),
                module.label().in(language),
                module.tags().stream()
                        .filter(tag -> !ControlField.STAMPED_TAGS.contains(tag))
                        .toList(),
                practice.profile().languages(),
                fields,
                layouts,
                new FixedStarts(module, language).all(),
                TitleChange.appliesTo(module));
    }

    private static FieldView field(
            FieldDefinition field, List<Help> help, Controlled.Tags controlled, Pairing pairing, Language language) {
        String tag = field.tag();
        String control = controlled.headings().containsKey(tag) ? "heading" : null;
        return new FieldView(
                field.label().in(language),
                field.repeatable(),
                field.required(),
                Stream.of(1, 2)
                        .map(number -> new IndicatorView(
                                field.indicator(number).label().in(language),
                                codes(field.indicator(number), language),
                                field.startingIndicator(number)))
                        .toList(),
                field.subfields().values().stream()
                        .filter(subfield -> !subfield.obsolete())
                        .map(subfield -> new SubfieldView(
                                subfield.code(),
                                subfield.label().in(language),
                                subfield.repeatable(),
                                subfield.required(),
                                subfield.table()))
                        .toList(),
                help.stream().map(each -> each.text().in(language)).toList(),
                controlled.partners().containsKey(tag) ? "twin" : control,
                control != null && tag.startsWith("6")
                        ? pairing.indicators().entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey))
                        : Map.of());
    }

    private static LayoutView layout(Layout layout, Language language) {
        return new LayoutView(
                layout.label().in(language),
                layout.length(),
                layout.positions().stream()
                        .filter(position -> !position.obsolete())
                        .map(position -> new PositionView(
                                position.name(),
                                position.first(),
                                position.last(),
                                position.codes().label().in(language),
                                codes(position.codes(), language),
                                position.each(),
                                position.digits(),
                                position.table()))
                        .toList());
    }

    private static List<CodeView> codes(Codes codes, Language language) {
        return codes.current().stream()
                .map(code -> new CodeView(code.value(), code.label().in(language)))
                .toList();
    }
}
