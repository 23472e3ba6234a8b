package org.fitxa.search;

import java.util.EnumMap;
import java.util.HashMap;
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

    private static final Map<String, Sorting> SORTINGS = new ConcurrentHashMap<>();

    private final TermBuffer terms = new TermBuffer();
    private final StaffTerms staff = new StaffTerms(terms);
    private final Spans spans = new Spans();
    private final Map<Scope, Tokens> tokens = new EnumMap<>(Scope.class);
    private final Pairing pairing;
    private final boolean writtenInBasque;
    private final boolean cataloguedInBasque;

    /** Where the words of one tag go. {@code skipped} are the subfields that are not even in {@link Scope#ANY}. */
    private record Sorting(boolean silent, String skipped, List<Map.Entry<Scope, String>> scopes) {
        static final Sorting LOCAL = new Sorting(true, "", List.of());

        static Sorting of(String tag) {
            boolean silent = !SCOPED.containsKey(tag)
                    && !tag.startsWith("5")
                    && SILENT.matcher(tag).matches();
            // A link's $w and a resource's address are no words of the title.
            String skipped = tag.equals("856") ? "uq" : tag.startsWith("7") || tag.startsWith("8") ? "w" : "";
            return new Sorting(
                    silent,
                    skipped,
                    List.copyOf(SCOPED.getOrDefault(tag, Map.of()).entrySet()));
        }
    }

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

    /** Staff also find what is {@code stored} and not shown in the {@code title}. */
    TitleWords(MarcRecord stored, MarcRecord title, List<String> languages, Auto auto) {
        pairing = auto.pairing();
        writtenInBasque = languages.contains(BASQUE);
        cataloguedInBasque = auto.practice().isbd().language(title).equals(BASQUE);
        Map<String, FieldDefinition> twins = auto.tags(title).partners();
        for (Field any : title.fields()) {
            if (any instanceof DataField field) {
                FieldDefinition partner = twins.get(field.tag());
                String tag = partner != null
                        ? partner.tag()
                        : field.tag().equals("880") ? field.linkedTag().orElse("500") : field.tag();
                add(field, tag);
            }
        }
        if (!title.equals(stored)) {
            for (Field any : stored.fields()) {
                if (any instanceof DataField field) {
                    add(field, Sorting.LOCAL, false);
                }
            }
        }
    }

    private void add(DataField field, String tag) {
        Sorting sorting = tag.compareTo("899") > 0 ? Sorting.LOCAL : SORTINGS.computeIfAbsent(tag, Sorting::of);
        add(field, sorting, !sorting.silent() && isBasque(field, tag));
    }

    private void add(DataField field, Sorting sorting, boolean basque) {
        Tokens any = of(Scope.ANY);
        any.startText();
        for (Map.Entry<Scope, String> scoped : sorting.scopes()) {
            of(scoped.getKey()).startText();
        }
        for (Subfield subfield : field.subfields()) {
            char code = subfield.code();
            byte[] name = SubfieldTerms.of(field.tag(), code);
            int from = terms.count();
            terms.split(subfield.value());
            int to = terms.count();
            if (from == to
                    || sorting.silent()
                    || !Character.isLetter(code)
                    || sorting.skipped().indexOf(code) >= 0) {
                spans.addEmpty(name);
                staff.add(name, from, to);
                continue;
            }
            spans.add(name, any.add(from, to, basque), to - from);
            for (Map.Entry<Scope, String> scoped : sorting.scopes()) {
                if (scoped.getValue().indexOf(code) >= 0) {
                    of(scoped.getKey()).add(from, to, basque && scoped.getKey() != Scope.AUTHOR);
                }
            }
        }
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
        int from = terms.count();
        terms.split(form);
        int to = terms.count();
        for (Tokens target : List.of(of(scope), of(Scope.ANY))) {
            target.startText();
            target.add(from, to, basque);
        }
    }

    private Tokens of(Scope scope) {
        Tokens target = tokens.get(scope);
        if (target == null) {
            target = new Tokens(scope, terms);
            tokens.put(scope, target);
        }
        return target;
    }

    void addTo(Document document) {
        tokens.values().forEach(document::add);
        document.add(spans);
        document.add(staff);
    }
}
