package org.fitxa.rules;

import org.fitxa.text.Text;
import org.jspecify.annotations.Nullable;

/** One fault of a record, under the id of the rule that it breaks. */
public record Finding(
        String rule,
        Severity severity,
        Place place,
        Text message,
        @Nullable Repair repair) {}
