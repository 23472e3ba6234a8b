package org.fitxa.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Pairing;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Subfield;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.text.Language;

/** Sorts the words of a title's public fields into the scopes in which they are found. */
final class TitleWords {
    private static final String BASQUE = Language.EU.marcCode();

    /** Subfields by tag. What a field has besides is found in {@link Scope#ANY} alone. */
    private static final Map<String, Map<Scope, String>> SCOPED = scoped();

    /** Coded data, and the roles and sources that would make every title match. */
    private static final Pattern SILENT =
            Pattern.compile("00.|0(35|40|4[1-9])|33[678]|(?![0-8][0-9]{2}).*|8[5-7][^6]|88[^0]");

    private static final Map<String, Boolean> SILENCES = new ConcurrentHashMap<>();

    private final Map<Scope, Tokens> tokens = new EnumMap<>(Scope.class);
    private final IdentityHashMap<Subfield, List<String>> split = new IdentityHashMap<>(128);
    private final Pairing pairing;
    private final boolean writtenInBasque;
    private final boolean cataloguedInBasque;

    private static Map<String, Map<Scope, String>> scoped() {
        Map<String, Map<Scope, String>> scoped = new HashMap<>();
        BiConsumer<String, Map<Scope, String>> give =
                (tags, codes) -> Stream.of(tags.split(" ")).forEach(tag -> scoped.put(tag, codes));
        give.accept("245", Map.of(Scope.TITLE, "abknp", Scope.AUTHOR, "c"));
        give.accept("130 210 222 240 242 243 246 247 730 740", Map.of(Scope.TITLE, "abnp"));
        give.accept("100 110 111 700 710 711 720", Map.of(Scope.AUTHOR, "abcdq", Scope.TITLE, "tp"));
        give.accept("505", Map.of(Scope.TITLE, "t", Scope.AUTHOR, "r"));
        give.accept("260 264", Map.of(Scope.PUBLISHER, "b"));
        give.accept("440 490 800 810 811 830", Map.of(Scope.SERIES, "abnptv"));
        give.accept("600 610 611 630 648 650 651 653 655", Map.of(Scope.SUBJECT, "abcdnpqtvxyz"));
        return scoped;
    }

    TitleWords(MarcRecord title, Auto auto) {
        pairing = auto.pairing();
        writtenInBasque = Traits.languages(title).contains(BASQUE);
        cataloguedInBasque = auto.practice().isbd().language(title).equals(BASQUE);
        Map<String, FieldDefinition> twins = auto.tags(title).partners();
        for (Field any : title.fields()) {
            if (any instanceof DataField field) {
                FieldDefinition partner = twins.get(field.tag());
                String tag = partner != null
                        ? partner.tag()
                        : field.tag().equals("880") ? field.linkedTag().orElse("500") : field.tag();
                if (SCOPED.containsKey(tag) || tag.startsWith("5") || !isSilent(tag)) {
                    add(field, tag);
                }
            }
        }
    }

    private static boolean isSilent(String tag) {
        return tag.compareTo("899") > 0
                || SILENCES.computeIfAbsent(tag, each -> SILENT.matcher(each).matches());
    }

    private void add(DataField field, String tag) {
        boolean basque = isBasque(field, tag);
        // A link's $w and a resource's address are no words of the title.
        String skipped = tag.equals("856") ? "uq" : tag.startsWith("7") || tag.startsWith("8") ? "w" : "";
        Map<Scope, String> scopes = SCOPED.getOrDefault(tag, Map.of());
        of(Scope.ANY).add(words(field, skipped, false), basque);
        for (Map.Entry<Scope, String> scoped : scopes.entrySet()) {
            List<String> words = words(field, scoped.getValue(), true);
            if (!words.isEmpty()) {
                of(scoped.getKey()).add(words, basque && scoped.getKey() != Scope.AUTHOR);
            }
        }
    }

    /** Of the lettered subfields that have these codes, or of those that do not. */
    private List<String> words(DataField field, String codes, boolean having) {
        List<String> words = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            if (Character.isLetter(subfield.code()) && (codes.indexOf(subfield.code()) >= 0) == having) {
                words.addAll(in(subfield));
            }
        }
        return words;
    }

    /** Each subfield is split into words only once. */
    List<String> in(Subfield subfield) {
        return split.computeIfAbsent(subfield, each -> Words.of(each.value()));
    }

    /** Stems are kept to Basque text, where they do not make Spanish words match by chance. */
    private boolean isBasque(DataField field, String tag) {
        if (tag.startsWith("6")) {
            String language = pairing.languageOf(field.ind2());
            return !tag.equals("600") && (language.isEmpty() ? cataloguedInBasque : language.contains(BASQUE));
        }
        if (tag.startsWith("5")) {
            return cataloguedInBasque || writtenInBasque;
        }
        return writtenInBasque && !tag.endsWith("00") && !tag.startsWith("0");
    }

    /** Another form of one of the title's headings. */
    void add(Scope scope, String form, boolean basque) {
        List<String> words = Words.of(form);
        of(scope).add(words, basque);
        of(Scope.ANY).add(words, basque);
    }

    private Tokens of(Scope scope) {
        return tokens.computeIfAbsent(scope, Tokens::new);
    }

    void addTo(Document document) {
        tokens.values().forEach(document::add);
    }
}
