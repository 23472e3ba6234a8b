package org.fitxa.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.facet.taxonomy.FacetLabel;
import org.apache.lucene.facet.taxonomy.directory.DirectoryTaxonomyWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.fitxa.authority.Authority;
import org.fitxa.authority.Auto;
import org.fitxa.authority.Heading;
import org.fitxa.authority.HeadingType;
import org.fitxa.authority.Keys;
import org.fitxa.catalogue.Folding;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.PublicView;
import org.fitxa.catalogue.State;
import org.fitxa.catalogue.StoredRecord;
import org.fitxa.catalogue.Titles;
import org.fitxa.holdings.LocalHolding;
import org.fitxa.holdings.LocalHoldings;
import org.fitxa.marc.ControlField;
import org.fitxa.marc.DataField;
import org.fitxa.marc.Leader;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Language;

/** One title as the index holds it. */
final class TitleDocument {

    private final Document document = new Document();
    private final Set<Filter> filters = new LinkedHashSet<>();
    private final StoredRecord stored;
    private final MarcRecord shown;
    private final Auto auto;
    private final Surroundings around;
    private final TitleWords words;

    TitleDocument(StoredRecord stored, Auto auto, Surroundings around, LocalHoldings local) {
        this.stored = stored;
        this.shown = PublicView.of(stored.marc());
        this.auto = auto;
        this.around = around;
        List<String> languages = Traits.languages(shown);
        this.words = new TitleWords(stored.marc(), shown, languages, auto);
        add(Schema.id(stored.id()));
        document.add(new NumericDocValuesField(Schema.ID, stored.id()));
        addTitle();
        addHeadings();
        addTraits(languages, local);
        addNumbers();
        addForStaff();
        words.addTo(document);
    }

    /** The document, with the numbers that the taxonomy gives its facets' values. */
    Document numbered(DirectoryTaxonomyWriter taxonomy) throws IOException {
        for (Filter filter : filters) {
            add(Schema.key(filter));
            if (Facet.COUNTED.contains(filter.facet())) {
                int ordinal = taxonomy.addCategory(new FacetLabel(filter.facet().id(), filter.value()));
                document.add(new SortedNumericDocValuesField(Schema.FACETS, ordinal));
            }
        }
        return document;
    }

    private void addTitle() {
        String filing = Titles.filing(shown);
        document.add(new SortedDocValuesField(Schema.BY_TITLE, new BytesRef(Folding.cut(Keys.identity(filing), 60))));
        String proper = Titles.proper(shown, auto.practice().isbd());
        boolean hasMore =
                shown.first("245", 'b').or(() -> shown.first("880", 'b')).isPresent();
        String whole = hasMore ? Titles.of(shown, auto.practice().isbd()) : proper;
        addExact(proper);
        if (!filing.equals(proper)) {
            addExact(filing);
        }
        if (!whole.equals(proper)) {
            addExact(whole);
        }
        Filter title = Filter.ofText(Facet.TITLE, Heading.plain(proper));
        filters.add(title);
        list(Facet.TITLE, BrowseTerm.of(filing, title.value().substring(1), 0, false));
    }

    private void addExact(String title) {
        String key = Words.key(title);
        add(Schema.key("exact", key));
        String plain = Words.withoutTilde(key);
        if (!plain.equals(key)) {
            add(Schema.key("folded", plain));
        }
    }

    private void addHeadings() {
        String author = "";
        for (AccessPoint point : AccessPoint.in(shown, auto)) {
            Authority authority = around.authorities().get(point.authority());
            Filter filter = point.filter(around.authorities(), auto);
            Facet list = point.facet() == Facet.GENRE ? Facet.SUBJECT : point.facet();
            if (author.isEmpty() && point.facet() == Facet.AUTHOR && !point.twin()) {
                author = point.heading().key();
            }
            if (authority == null) {
                // An unlinked twin would count the same name a second time.
                if (!point.twin()) {
                    filters.add(filter);
                    list(
                            list,
                            BrowseTerm.of(
                                    point.heading().filingWords(),
                                    filter.value().substring(1),
                                    0,
                                    false));
                }
            } else if (filters.add(filter)) {
                filters.add(Filter.of(Facet.HEADING, authority));
                addForms(authority, list);
                Authority twin = around.authorities().get(authority.twin());
                if (twin != null) {
                    addForms(twin, list);
                }
            }
        }
        if (!author.isEmpty()) {
            document.add(new SortedDocValuesField(Schema.BY_AUTHOR, new BytesRef(Folding.cut(author, 60))));
        }
    }

    /** The record holds the headings themselves, unless the profile gives a name no twin field. */
    private void addForms(Authority authority, Facet list) {
        Scope scope = Scope.valueOf(list.name());
        boolean basque = scope != Scope.AUTHOR
                && authority.language().contains(Language.EU.marcCode())
                && !authority.type().equals(HeadingType.PERSON.tag());
        list(list, BrowseTerm.of(authority.heading().filingWords(), authority.text(), authority.id(), false));
        if (authority.twin() != 0) {
            words.add(scope, authority.text(), basque);
        }
        for (Surroundings.Variant variant : around.variants(authority)) {
            words.add(scope, variant.text(), basque);
            list(list, new BrowseTerm(variant.filing(), variant.text(), authority.id(), true));
        }
    }

    private void list(Facet facet, BrowseTerm line) {
        if (stored.state() != State.DRAFT && !line.filing().isEmpty()) {
            add(new Term(Schema.list(facet), line.term()));
        }
    }

    private void addTraits(List<String> languages, LocalHoldings local) {
        filters.add(new Filter(Facet.MATERIAL, Traits.material(shown)));
        languages.forEach(code -> filters.add(new Filter(Facet.LANGUAGE, code)));
        Traits.audience(shown).ifPresent(audience -> filters.add(new Filter(Facet.AUDIENCE, audience)));
        Traits.year(shown).ifPresent(year -> {
            filters.add(new Filter(Facet.YEAR, year.toString()));
            document.add(new IntField(Schema.YEAR, year, Field.Store.NO));
        });
        List<String> libraries = new ArrayList<>(around.libraries(stored.id()));
        for (LocalHolding holding : local.of(shown)) {
            libraries.add(holding.library());
        }
        for (String code : libraries) {
            filters.add(new Filter(Facet.LIBRARY, Folding.cut(code, 100)));
        }
    }

    private void addNumbers() {
        Identifier.of(shown).forEach(number -> add(Schema.key(number, true)));
        Identifier.cancelledIn(shown).forEach(number -> add(Schema.key(number, false)));
        for (DataField field : shown.dataFields("080")) {
            field.values("a").forEach(notation -> add(Schema.key("udc", Schema.udc(notation))));
        }
        add(new Term(
                Schema.FIXED,
                Leader.TAG + shown.leader().with(0, "00000").with(12, "00000").value()));
    }

    private void addForStaff() {
        add(Schema.key("state", stored.state().id()));
        add(Schema.key("module", auto.practice().profile().moduleFor(shown).id()));
        around.cataloguers(stored.id()).forEach(login -> add(Schema.key("cataloguer", login)));
        if (stored.state() == State.DRAFT) {
            add(Schema.key("draft", String.valueOf(stored.createdBy())));
        }
        for (org.fitxa.marc.Field field : stored.marc().fields()) {
            if (field instanceof ControlField control) {
                add(new Term(
                        Schema.FIXED,
                        control.tag() + Folding.cut(control.value(), 100).toLowerCase(Locale.ROOT)));
            }
        }
    }

    private void add(Term term) {
        document.add(new StringField(term.field(), term.bytes(), Field.Store.NO));
    }
}
