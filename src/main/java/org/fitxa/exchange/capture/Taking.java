package org.fitxa.exchange.capture;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fitxa.authority.Controlled;
import org.fitxa.catalogue.Identifier;
import org.fitxa.catalogue.Titles;
import org.fitxa.marc.Field;
import org.fitxa.marc.MarcRecord;
import org.fitxa.marc.Material;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.review.MergeSheet;

/** The fields that a source's record can give to one that is being edited. */
public record Taking(MarcRecord own, MarcRecord offered, MergeSheet sheet) {
    /** {@code adapted} is the source's record as it would be captured. */
    public static Taking of(MarcRecord own, MarcRecord adapted, CataloguingModule module) {
        Set<String> twins = Controlled.Tags.of(module).partners().keySet();
        boolean sameMaterial = Material.of(own.leader()).equals(Material.of(adapted.leader()));
        // The record stays this library's, its twins follow from its headings, and another material's 008 is gibberish.
        MarcRecord offered = own.withFields(adapted.fields().stream()
                .filter(field -> !field.tag().equals("040") && !twins.contains(field.tag()))
                .filter(field -> sameMaterial || !field.tag().equals("008"))
                .toList());
        return new Taking(own, offered, MergeSheet.of(own, offered, module));
    }

    /** What the record lacks. One that has no title yet is a bare worksheet, whose presets give way too. */
    public boolean proposes(MergeSheet.Row row) {
        return Titles.filing(own).isBlank()
                ? row.line().after() != null && !row.line().isSame()
                : row.takesLosers() && !isKnownNumber(row.line().latest().field());
    }

    /** The same ISBN is written with hyphens and without. */
    private boolean isKnownNumber(Field field) {
        List<Identifier> numbers = Identifier.of(own.withFields(List.of(field)));
        return !numbers.isEmpty() && Identifier.of(own).containsAll(numbers);
    }

    /** Whether taking the offered field is meant to put the record's own out. */
    public boolean replaces(MergeSheet.Row row) {
        return row.exclusive() || Titles.filing(own).isBlank();
    }

    /** Each set has indexes of fields: the record's own that go, and the offered ones that come. */
    public MarcRecord result(Set<Integer> dropped, Set<Integer> taken) {
        Set<Integer> kept = new HashSet<>(sheet.winners());
        kept.removeAll(dropped);
        return sheet.merged(own, kept, offered, taken);
    }
}
