package org.fitxa.exchange.capture;

import org.fitxa.marc.MarcRecord;

/** A record as its source sent it, under the number by which the cataloguer's pages refer to it. */
public record Candidate(long id, Source source, MarcRecord marc) {}
