package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fitxa.accounts.Role;
import org.fitxa.catalogue.Practice;
import org.fitxa.catalogue.Titles;
import org.fitxa.exchange.capture.Alignment;
import org.fitxa.exchange.capture.Candidate;
import org.fitxa.marc.MarcRecord;
import org.fitxa.profile.CataloguingModule;
import org.fitxa.profile.FieldDefinition;
import org.fitxa.review.Comparison;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;
import org.fitxa.web.Captures;
import org.fitxa.web.Needs;
import org.fitxa.web.Routes;
import org.fitxa.web.Visitor;
import org.fitxa.web.Words;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Records of other catalogues side by side, and beside the title that this one may have already. */
@Needs(Role.CATALOGUER)
@Path("/staff/capture/compare")
public class CandidatePages {
    private static final int MOST_COMPARED = 4;

    private final Visitor visitor;
    private final Captures captures;
    private final Practice practice;

    @CheckedTemplate(basePath = "capture")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance compare(
                String title, List<Column> columns, List<Row> rows, boolean asSent, String here, String back);
    }

    /** {@code address} captures the record, or opens it if it is {@code held}. */
    public record Column(Text name, Text note, String address, boolean held) {}

    public record Cell(Line.@Nullable Side side) {}

    public record Row(String tag, Text label, boolean same, List<Cell> cells) {}

    CandidatePages(Visitor visitor, Captures captures, Practice practice) {
        this.visitor = visitor;
        this.captures = captures;
        this.practice = practice;
    }

    /** {@code q} and {@code author} are the search to go back to. */
    @GET
    public Response compare(
            @RestQuery List<String> c,
            @RestQuery boolean sent,
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String author) {
        if (c.isEmpty() || c.size() > MOST_COMPARED) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("capture.compareLimit", MOST_COMPARED));
        }
        List<Candidate> candidates = c.stream().distinct().map(captures::get).toList();
        List<Column> columns = new ArrayList<>();
        List<MarcRecord> records = new ArrayList<>();
        for (Candidate candidate : candidates) {
            MarcRecord record = sent ? candidate.marc() : captures.adapted(candidate, "");
            records.add(record);
            columns.add(new Column(
                    Names.plain(candidate.source().name()),
                    practice.profile().moduleFor(record).label(),
                    "/staff/bibs/new?captured=" + candidate.id(),
                    false));
        }
        candidates.stream()
                .flatMap(candidate -> captures.held(candidate, 0).stream())
                .min(Comparator.comparing(duplicate -> duplicate.tag().equals("245")))
                .ifPresent(held -> {
                    records.add(held.record().marc());
                    columns.add(new Column(
                            Message.of("capture.heldAs", held.record().titn()),
                            Message.of("editor.duplicate." + held.tag()),
                            Routes.editor(held.record()),
                            true));
                });
        String search = "?q=" + Words.inUrl(q) + "&author=" + Words.inUrl(author);
        String here =
                search + candidates.stream().map(each -> "&c=" + each.id()).collect(Collectors.joining());
        return visitor.page(Templates.compare(
                Titles.of(records.get(0), practice.isbd()),
                columns,
                rows(records),
                sent,
                here,
                "/staff/capture" + search));
    }

    private List<Row> rows(List<MarcRecord> records) {
        CataloguingModule module = practice.profile().moduleFor(records.get(0));
        return Alignment.of(records).rows().stream()
                .map(row -> new Row(
                        row.tag(),
                        module.field(row.tag()).map(FieldDefinition::label).orElse(Names.plain("")),
                        row.fields().size() == records.size()
                                && row.fields().values().stream()
                                                .map(Comparison.Placed::field)
                                                .distinct()
                                                .count()
                                        == 1,
                        IntStream.range(0, records.size())
                                .mapToObj(column -> cell(row, column))
                                .toList()))
                .toList();
    }

    /** Marked against the first field in its row that differs from it. */
    private static Cell cell(Alignment.Row row, int column) {
        Comparison.Placed own = row.fields().get(column);
        return new Cell(Line.Side.of(
                own,
                row.fields().values().stream()
                        .filter(other -> own != null && !other.field().equals(own.field()))
                        .findFirst()
                        .orElse(null)));
    }
}
