package org.fitxa.rules.checks;

import java.util.List;
import org.fitxa.rules.reading.Sheet;

/** A kind of check with its parameters. It keeps no state, and throws on no record. */
@FunctionalInterface
public interface Check {
    void run(Sheet sheet, List<Fault> faults);
}
