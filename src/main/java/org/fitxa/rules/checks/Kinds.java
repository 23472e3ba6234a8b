package org.fitxa.rules.checks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.fitxa.profile.Node;
import org.fitxa.rules.checks.agreement.Agreement;
import org.fitxa.rules.checks.agreement.Correspondence;
import org.fitxa.rules.checks.agreement.Dates;
import org.fitxa.rules.checks.agreement.Remarks;
import org.fitxa.rules.checks.agreement.RunningTime;
import org.fitxa.rules.checks.order.Sorting;
import org.fitxa.rules.checks.order.SubfieldOrder;
import org.fitxa.rules.checks.presence.Counterparts;
import org.fitxa.rules.checks.presence.Exclusions;
import org.fitxa.rules.checks.presence.GenreNumbers;
import org.fitxa.rules.checks.presence.HeadingPairs;
import org.fitxa.rules.checks.presence.IncompleteYears;
import org.fitxa.rules.checks.presence.JoinedFields;
import org.fitxa.rules.checks.presence.ListedPairs;
import org.fitxa.rules.checks.presence.Requirements;
import org.fitxa.rules.checks.structure.CodeChecks;
import org.fitxa.rules.checks.structure.FieldChecks;
import org.fitxa.rules.checks.structure.Linkage;
import org.fitxa.rules.checks.structure.SubfieldChecks;
import org.fitxa.rules.checks.text.Enclosure;
import org.fitxa.rules.checks.text.Filing;
import org.fitxa.rules.checks.text.Forms;
import org.fitxa.rules.checks.text.Joints;
import org.fitxa.rules.checks.text.Marks;
import org.fitxa.rules.checks.text.PhysicalTerms;
import org.fitxa.rules.checks.text.StandardNumbers;
import org.fitxa.rules.checks.text.Vocabulary;
import org.fitxa.rules.settings.Parse;
import org.fitxa.rules.settings.Settings;

/** Every kind of check, by the name that a rule gives under {@code check}. */
public final class Kinds {
    private static final Map<String, Kind> ALL = new TreeMap<>();

    /**
     * A kind of check.
     *
     * @param selfExplaining whether its messages say all, so that the rule's description need not follow them
     */
    public record Kind(Function<Settings, Check> compile, Rank rank, boolean selfExplaining) {}

    static {
        plain("required-fields", Rank.GENERAL, FieldChecks::required);
        plain("unrepeated-fields", Rank.GENERAL, FieldChecks::unrepeated);
        plain("known-tags", Rank.GENERAL, FieldChecks::known);
        plain("required-subfields", Rank.GENERAL, SubfieldChecks::required);
        plain("unrepeated-subfields", Rank.GENERAL, SubfieldChecks::unrepeated);
        plain("known-subfields", Rank.GENERAL, SubfieldChecks::known);
        plain("indicators", Rank.GENERAL, CodeChecks::indicators);
        plain("length", Rank.CODES, CodeChecks::length);
        plain("codes", Rank.CODES, CodeChecks::positions);
        add("linkage", Rank.SPECIFIC, settings -> Linkage.paired());

        add("requires", Rank.SPECIFIC, Requirements::field);
        add("requires-subfields", Rank.SPECIFIC, Requirements::subfields);
        add("twins", Rank.SPECIFIC, Requirements::twins);
        add("counterpart", Rank.SPECIFIC, Counterparts::each);
        add("reversed-relation", Rank.SPECIFIC, Counterparts::reversedRelation);
        add("paired-headings", Rank.SPECIFIC, HeadingPairs::balanced);
        add("same-headings", Rank.SPECIFIC, HeadingPairs::alike);
        add("marked-headings", Rank.SPECIFIC, HeadingPairs::marked);
        add("incomplete-years", Rank.SPECIFIC, IncompleteYears::noted);
        add("listed-pairs", Rank.SPECIFIC, ListedPairs::complete);
        add("genre-numbers", Rank.SPECIFIC, GenreNumbers::required);
        add("numbered-genres", Rank.SPECIFIC, GenreNumbers::explained);
        add("forbids", Rank.SPECIFIC, Exclusions::forbidden);
        add("single-field", Rank.SPECIFIC, JoinedFields::single);
        add("at-most", Rank.SPECIFIC, Exclusions::atMost);
        add("distinct", Rank.SPECIFIC, Exclusions::distinct);

        add("value", Rank.SPECIFIC, Forms::value);
        add("pattern", Rank.FORM, Forms::pattern);
        add("replace", Rank.FORM, Forms::replace);
        add("centimetres", Rank.FORM, Forms::centimetres);
        add("real-date", Rank.FORM, Dates::real);
        add("issn", Rank.FORM, StandardNumbers::issn);
        add("isbn", Rank.FORM, StandardNumbers::isbn);
        add("term", Rank.FORM, Vocabulary::term);
        add("listed-code", Rank.FORM, Vocabulary::code);
        add("extent", Rank.FORM, PhysicalTerms::extent);
        add("ordered-terms", Rank.FORM, PhysicalTerms::ordered);
        add("nonfiling", Rank.SPECIFIC, Filing::nonfiling);
        add("no-article", Rank.SPECIFIC, Filing::noArticle);
        add("mark", Rank.SPECIFIC, Marks::introduced);
        add("mark-before-code", Rank.SPECIFIC, Joints::markBeforeCode);
        add("unmarked", Rank.SPECIFIC, Joints::unmarked);
        add("enclosed", Rank.FORM, Enclosure::enclosed);
        plain("typed-constant", Rank.GENERAL, Marks::constant);

        add("sorted-fields", Rank.SPECIFIC, Sorting::fields);
        add("sorted-subfields", Rank.SPECIFIC, Sorting::subfields);
        add("sorted-codes", Rank.SPECIFIC, Sorting::codes);
        add("subfield-order", Rank.SPECIFIC, SubfieldOrder::ordered);
        add("subfield-place", Rank.SPECIFIC, SubfieldOrder::placed);

        add("agrees", Rank.SPECIFIC, Agreement::agrees);
        add("coded", Rank.SPECIFIC, Correspondence::coded);
        add("clashes", Rank.SPECIFIC, Correspondence::clashes);
        add("running-time", Rank.SPECIFIC, RunningTime::total);
        add("unchanged", Rank.FORM, Agreement::unchanged);
        add("modified-by", Rank.SPECIFIC, settings -> Agreement.modifiedBy());
        add("first-year", Rank.SPECIFIC, Dates::firstYear);
        add("year-span", Rank.SPECIFIC, Dates::span);
        plain("remarks", Rank.SPECIFIC, Remarks::reported);
        plain("dates-in-order", Rank.SPECIFIC, settings -> Dates.inOrder());
    }

    private Kinds() {}

    private static void plain(String name, Rank rank, Function<Settings, Check> compile) {
        ALL.put(name, new Kind(compile, rank, true));
    }

    private static void add(String name, Rank rank, Function<Settings, Check> compile) {
        ALL.put(name, new Kind(compile, rank, false));
    }

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    public static Kind named(Node name) {
        return Objects.requireNonNull(ALL.get(Parse.choice(name, names())));
    }
}
