package org.fitxa.catalogue;

import java.util.List;
import org.fitxa.rules.Finding;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** What became of one change in a batch. */
public sealed interface Outcome {
    /** {@code notes} is what the save path has to say besides the findings of the rules. */
    record Saved(StoredRecord record, List<Finding> findings, List<Text> notes) implements Outcome {}

    /** An import or a change of the system's that says nothing new. */
    record Unchanged(StoredRecord record) implements Outcome {}

    record Refused(Refusal refusal) implements Outcome {}
}
