package org.fitxa.authority;

import java.util.List;
import java.util.Set;
import org.fitxa.marc.MarcRecord;
import org.fitxa.rules.checks.Remark;
import org.fitxa.text.Text;

/**
 * A title with its headings as AUTO gives them.
 *
 * @param loose the headings and twins that no single authority answers to
 * @param remarks what is still wrong with {@code record}
 * @param remarksAsGiven what is wrong with the record as it was given, including what linking mends
 * @param ambiguities the remarks that whoever loads a file should hear of
 */
public record Linked(
        MarcRecord record,
        Set<Integer> uses,
        List<Controlled> loose,

        List<Remark> remarks,
        List<Remark> remarksAsGiven,
        List<Text> ambiguities) {}
