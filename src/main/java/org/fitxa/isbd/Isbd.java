package org.fitxa.isbd;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.Profile;

/** The ISBD display of any record, by the layout, punctuation and constants of a profile. */
public final class Isbd {
    private final Profile profile;
    private final String defaultLanguage;
    private final Map<String, Style> styles = new HashMap<>();

    public Isbd(Profile profile) {
        this(profile, profile.languages().get(0));
    }

    /** Records with no 040 $b, or with one that the profile has no constants in, use {@code defaultLanguage}. */
    public Isbd(Profile profile, String defaultLanguage) {
        this.profile = profile;
        this.defaultLanguage = defaultLanguage;
        profile.modules().forEach(module -> styles.put(module.id(), Style.of(module)));
    }

    public List<Paragraph> paragraphs(MarcRecord record) {
        return paragraphs(record, Map.of());
    }

    /** As {@link #paragraphs(MarcRecord)}, and the paragraph of each of these fields leads to its address. */
    public List<Paragraph> paragraphs(MarcRecord record, Map<DataField, String> addresses) {
        return display(record, addresses).paragraphs();
    }

    /** One paragraph a line, each with its line end. */
    public String text(MarcRecord record) {
        return paragraphs(record).stream()
                .map(paragraph -> paragraph.line() + "\n")
                .collect(Collectors.joining());
    }

    /** One field of a record as running text, without its constant. */
    public String text(MarcRecord record, DataField field) {
        return new Display(record, style(record), List.of(), Map.of()).text(field);
    }

    /** The MARC code of the language that the record was catalogued in. */
    public String language(MarcRecord record) {
        return record.first("040", 'b')
                .map(code -> code.strip().toLowerCase(Locale.ROOT))
                .filter(code -> !code.isEmpty())
                .orElse(defaultLanguage);
    }

    private Display display(MarcRecord record, Map<DataField, String> addresses) {
        return new Display(record, style(record), List.of(language(record), defaultLanguage, "eng"), addresses);
    }

    private Style style(MarcRecord record) {
        return Objects.requireNonNull(styles.get(profile.moduleFor(record).id()));
    }
}
