package org.fitxa.rules;

import org.fitxa.text.Text;

/** A rule that needs a person, shown beside the field that it concerns. */
public record Help(String rule, Text text) {}
