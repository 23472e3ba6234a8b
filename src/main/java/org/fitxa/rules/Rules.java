package org.fitxa.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.Profile;
import org.fitxa.rules.reading.Practice;
import org.jspecify.annotations.Nullable;

/** The rules of a profile, compiled. One instance serves any number of threads. */
public final class Rules {
    /** Far more than a field can need. It stops a profile whose repairs feed each other without end. */
    private static final int REPAIRS_PER_FIELD = 50;

    private final Profile profile;
    private final Map<String, Rulebook> byModule = new HashMap<>();

    /** A mistake in a rule is a failure that names file and line. */
    public Rules(Profile profile) {
        this.profile = profile;
        for (CataloguingModule module : profile.modules()) {
            byModule.put(module.id(), new Rulebook(new Practice(profile, module)));
        }
    }

    /** The findings in record order, under the module that the leader puts the record in. */
    public List<Finding> check(MarcRecord record, Context context) {
        return check(profile.moduleFor(record), record, context);
    }

    /** The findings under a module that the cataloguer chose, whatever the leader says. */
    public List<Finding> check(CataloguingModule module, MarcRecord record, Context context) {
        return rulebook(module).check(record, context);
    }

    /**
     * The findings of these rules alone, including those that another rule's finding would take the place of. A rule
     * that offers no repair, since either side may be the wrong one, has that of its kind here.
     */
    public List<Finding> check(CataloguingModule module, MarcRecord record, Context context, Set<String> ids) {
        return rulebook(module).check(record, context, ids);
    }

    /** Applies repairs until none is left. */
    public MarcRecord repairAll(MarcRecord record, Context context) {
        return repairAll(record, current -> check(current, context));
    }

    public MarcRecord repairAll(CataloguingModule module, MarcRecord record, Context context) {
        return repairAll(record, current -> check(module, current, context));
    }

    /** The rules on this tag that need a person. */
    public List<Help> help(CataloguingModule module, String tag) {
        return rulebook(module).rules().stream()
                .flatMap(rule -> rule.helpOn(tag).stream())
                .toList();
    }

    /** Every rule of the module, in the profile's order. */
    public List<RuleSummary> list(CataloguingModule module) {
        return rulebook(module).rules().stream().map(Rule::summary).toList();
    }

    /** Applies the repairs that {@code check} offers until none is left. */
    public static MarcRecord repairAll(MarcRecord record, Function<MarcRecord, List<Finding>> check) {
        List<MarcRecord> seen = new ArrayList<>(List.of(record));
        MarcRecord current = record;
        // One repair at a time, since each may move fields or settle other findings.
        for (int left = REPAIRS_PER_FIELD * (record.fields().size() + 1); left > 0; left--) {
            MarcRecord next = firstRepair(current, check.apply(current), seen);
            if (next == null) {
                break;
            }
            seen.add(next);
            current = next;
        }
        return current;
    }

    private static @Nullable MarcRecord firstRepair(MarcRecord record, List<Finding> findings, List<MarcRecord> seen) {
        for (Finding finding : findings) {
            Repair repair = finding.repair();
            MarcRecord repaired = repair == null ? null : repair.apply(record);
            if (repaired != null && !seen.contains(repaired)) {
                return repaired;
            }
        }
        return null;
    }

    private Rulebook rulebook(CataloguingModule module) {
        return Objects.requireNonNull(byModule.get(module.id()), module.id());
    }
}
