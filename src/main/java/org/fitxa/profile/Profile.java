package org.fitxa.profile;

import java.util.List;
import java.util.Optional;
import org.fitxa.marc.Kind;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A network's cataloguing practice. It has at least one module for each kind of record.
 *
 * @param agency the network's code, which is written to 003
 * @param languages the cataloguing languages; the first serves records with no 040 $b
 */
public record Profile(
        Text label, String agency, List<String> languages, Labels labels, List<CataloguingModule> modules) {
    public static final String DEFAULT = "euskadi";

    /** Loads a built-in profile by name, or a folder by path. A mistake is a failure that names file and line. */
    public static Profile load(String nameOrFolder) {
        return load(nameOrFolder, null);
    }

    /** As {@link #load(String)}, showing labels in {@code labelLanguage} wherever the profile has them. */
    public static Profile load(String nameOrFolder, @Nullable String labelLanguage) {
        return ProfileReader.read(nameOrFolder, labelLanguage);
    }

    public List<CataloguingModule> modules(Kind kind) {
        return modules.stream().filter(module -> module.kind() == kind).toList();
    }

    public Optional<CataloguingModule> module(String id) {
        return modules.stream().filter(module -> module.id().equals(id)).findFirst();
    }

    /** The module that a record's leader puts it in. */
    public CataloguingModule moduleFor(MarcRecord record) {
        Kind kind = record.kind();
        CataloguingModule fallback = null;
        for (CataloguingModule module : modules) {
            if (module.kind() == kind && module.isFallback()) {
                fallback = module;
            } else if (module.kind() == kind && module.matches(record.leader())) {
                return module;
            }
        }
        return fallback != null ? fallback : modules(kind).get(0);
    }
}
