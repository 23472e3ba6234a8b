package org.fitxa.web.staff;

import java.util.List;
import java.util.Optional;
import org.fitxa.editing.RecordTemplate;
import org.fitxa.marc.Kind;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.text.Language;
import org.fitxa.text.Text;

/** The choices of the dialog that starts a record. */
public record NewRecord(List<CataloguingModule> modules, List<Tongue> languages, List<Saved> templates) {
    public record Tongue(String code, String name, boolean chosen) {}

    public record Saved(RecordTemplate template, Text module) {}

    static NewRecord of(Kind kind, Profile profile, List<RecordTemplate> templates, Language reader) {
        List<CataloguingModule> modules = profile.modules(kind);
        String usual = usualLanguage(profile, reader);
        return new NewRecord(
                modules,
                profile.languages().stream()
                        .map(code -> new Tongue(code, name(modules.get(0), code, reader), code.equals(usual)))
                        .toList(),
                templates.stream()
                        .filter(template -> template.marc().kind() == kind)
                        .map(template -> new Saved(
                                template, profile.moduleFor(template.marc()).label()))
                        .toList());
    }

    /** The reader's own language, if the profile catalogues in it. */
    static String usualLanguage(Profile profile, Language reader) {
        return profile.languages().contains(reader.marcCode())
                ? reader.marcCode()
                : profile.languages().get(0);
    }

    private static String name(CataloguingModule module, String code, Language reader) {
        return module.table("languages").stream()
                .flatMap(table -> table.entries().stream())
                .filter(entry -> entry.get("code").equals(Optional.of(code)))
                .flatMap(entry -> entry.get(reader.marcCode()).stream())
                .findFirst()
                .orElse(code);
    }
}
