package org.fitxa.web;

import jakarta.inject.Singleton;
import java.util.List;
import org.fitxa.catalogue.Finder;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.SavePath;
import org.fitxa.editing.SuppliedTerms;
import org.fitxa.exchange.capture.Adapter;
import org.fitxa.exchange.capture.Candidate;
import org.fitxa.exchange.capture.Candidates;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** A source's records as the visitor would capture them. */
@Singleton
public class Captures {
    private static final int MOST_DUPLICATES = 3;

    private final Visitor visitor;
    private final Candidates candidates;
    private final Adapter adapter;
    private final Finder finder;
    private final Practice practice;

    Captures(Visitor visitor, Candidates candidates, Adapter adapter, Finder finder, Practice practice) {
        this.visitor = visitor;
        this.candidates = candidates;
        this.adapter = adapter;
        this.finder = finder;
        this.practice = practice;
    }

    public Candidate get(String id) {
        return candidates.get(id, visitor.member());
    }

    /** In the cataloguing language that is {@code wanted}, or in the one that suits it if that is none of the profile's. */
    public MarcRecord adapted(Candidate candidate, String wanted) {
        List<String> languages = practice.profile().languages();
        MarcRecord record = adapter.adapted(
                candidate,
                visitor.member().library(),
                languages.contains(wanted) ? wanted : adapter.language(candidate));
        String given = Adapter.givenLanguage(candidate.marc());
        if (!languages.contains(given) || given.equals(practice.isbd().language(record))) {
            return record;
        }
        return new SuppliedTerms(
                        practice.rules(),
                        practice.profile().moduleFor(record),
                        SavePath.context(visitor.member(), null))
                .translate(record, given);
    }

    /** The catalogue's titles that share a standard number or the title proper with it, numbers first. */
    public List<Finder.Duplicate> held(Candidate candidate, int ownId) {
        return finder.duplicates(candidate.marc(), ownId, visitor.member(), MOST_DUPLICATES);
    }

    /** Tells the cataloguer where a record is from, and what stayed there. */
    public static Text note(Candidate candidate) {
        List<String> left = Adapter.leftOut(candidate);
        String source = candidate.source().name();
        return left.isEmpty()
                ? Message.of("capture.captured", source)
                : Message.of("capture.capturedWithout", source, String.join(", ", left));
    }
}
