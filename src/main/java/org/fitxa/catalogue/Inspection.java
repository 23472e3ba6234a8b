package org.fitxa.catalogue;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.database.Database;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.Context;
import org.fitxa.rules.Finding;
import org.fitxa.rules.checks.Remark;

/** Checks a record that is not being saved, with the rules that need the catalogue as well. */
@Singleton
public class Inspection {
    private final Database database;
    private final Practice practice;
    private final List<SaveStep> steps;

    Inspection(Database database, Practice practice, @All List<SaveStep> steps) {
        this.database = database;
        this.practice = practice;
        this.steps = steps;
    }

    /** {@code id} is the number of the record, or 0 for a new one. */
    public List<Remark> remarks(MarcRecord record, int id) {
        return database.transaction(sql -> steps.stream()
                .flatMap(step -> step.inspect(sql, record, id).stream())
                .toList());
    }

    /** The findings of a stored record as the catalogue stands now. */
    public List<Finding> findings(StoredRecord record) {
        return practice.rules().check(record.marc(), Context.NONE.with(remarks(record.marc(), record.id())));
    }
}
