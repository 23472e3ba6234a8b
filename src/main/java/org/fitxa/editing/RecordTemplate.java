package org.fitxa.editing;

import org.fitxa.marc.MarcRecord;

/** A record to start others from. It belongs to a library if it is {@code shared}, and otherwise to a user. */
public record RecordTemplate(long id, String name, boolean shared, MarcRecord marc) {}
