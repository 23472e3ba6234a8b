package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.fitxa.accounts.Role;
import org.fitxa.database.Database;
import org.fitxa.exchange.ExportSettings;
import org.fitxa.exchange.transfer.Parts;
import org.fitxa.exchange.transfer.Report;
import org.fitxa.exchange.transfer.Transfer;
import org.fitxa.exchange.transfer.Transfer.Phase;
import org.fitxa.exchange.transfer.Transfers;
import org.fitxa.formats.Format;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;

/** Imports, exports and batch edits: how each stands, its report, and its files. */
@Needs(Role.CATALOGUER)
@Path(TransferPages.PATH)
public class TransferPages {
    static final String PATH = "/staff/transfers";
    private static final String ONE = "{id:[0-9]{1,18}}";
    private static final String PHASE = "/{phase:preview|run|undo}";
    private static final int NOTES_AT_ONCE = 1_000;

    private final Visitor visitor;
    private final Database database;
    private final Transfers transfers;
    private final Names names;

    @CheckedTemplate(basePath = "transfer")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(List<Transfer> transfers);

        static native TemplateInstance one(TransferView view);
    }

    TransferPages(Visitor visitor, Database database, Transfers transfers, Names names) {
        this.visitor = visitor;
        this.database = database;
        this.transfers = transfers;
        this.names = names;
    }

    static String address(long id) {
        return PATH + "/" + id;
    }

    @GET
    public Response list() {
        return visitor.page(Templates.list(transfers.latest(visitor.member())));
    }

    @GET
    @Path(ONE)
    public Response show(@RestPath long id) {
        Transfer transfer = transfers.get(id, visitor.member());
        return visitor.page(Templates.one(database.transaction(sql -> TransferView.of(sql, transfer, names))));
    }

    @POST
    @Path(ONE + "/{action:stop|resume|discard}")
    public Response act(@RestPath long id, @RestPath String action) {
        switch (action) {
            case "stop" -> transfers.stop(id, visitor.member());
            case "resume" -> transfers.resume(id, visitor.member());
            default -> transfers.discard(id, visitor.member());
        }
        return Visitor.redirect(action.equals("discard") ? PATH : address(id));
    }

    @POST
    @Needs(Role.SUPERVISOR)
    @Path(ONE + "/undo")
    public Response undo(@RestPath long id) {
        transfers.undo(id, visitor.member());
        return Visitor.redirect(address(id));
    }

    @GET
    @Path(ONE + "/file")
    public Response file(@RestPath long id) {
        Transfer transfer = transfers.get(id, visitor.member());
        long size = database.transaction(sql -> Parts.size(sql, id));
        if (transfer.sort() != Transfer.Sort.EXPORT || !transfer.hasFinished(Phase.RUN) || size == 0) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, Message.of("transfer.noFile", Transfers.DAYS_KEPT));
        }
        // With its length, a browser knows a download that was cut short from a whole one.
        return attachment(
                        new Parts(database, id)::transferTo,
                        transfer.settingsAs(ExportSettings.class).format(),
                        "fitxa-" + id)
                .header("Content-Length", size)
                .build();
    }

    @GET
    @Path(ONE + PHASE + "/rejects/{form:marc|marcxml|json|mrk}")
    public Response rejects(@RestPath long id, @RestPath String phase, @RestPath String form) {
        transfers.get(id, visitor.member());
        Format format = Format.ofId(form).orElseThrow();
        return attachment(
                        out -> database.run(
                                sql -> Report.eachReject(sql, id, phase(phase), format, bytes -> send(bytes, out))),
                        format,
                        "rejects-" + id)
                .build();
    }

    private static void send(byte[] bytes, OutputStream out) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Response.ResponseBuilder attachment(StreamingOutput body, Format format, String name) {
        return Response.ok(body, MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Disposition", "attachment; filename=\"" + name + "." + format.extension() + "\"");
    }

    @GET
    @Path(ONE + PHASE + "/notes/{sort:rejected|warning}")
    public Response notes(@RestPath long id, @RestPath String phase, @RestPath String sort) {
        transfers.get(id, visitor.member());
        Language reader = visitor.language();
        LongFunction<List<Report.Note>> after = last -> database.transaction(sql -> Report.notes(
                sql, id, phase(phase), Report.Sort.valueOf(sort.toUpperCase(Locale.ROOT)), last, NOTES_AT_ONCE));
        return Spreadsheet.download(
                sort + "-" + id,
                List.of(
                        Message.of("transfer.place").in(reader),
                        Message.of("transfer.message").in(reader)),
                Stream.iterate(
                                after.apply(0),
                                notes -> !notes.isEmpty(),
                                notes -> after.apply(notes.get(notes.size() - 1).id()))
                        .map(notes -> notes.stream()
                                .map(note -> List.of(
                                        note.place().in(reader), note.message().in(reader)))
                                .toList())
                        .iterator());
    }

    private static Phase phase(String id) {
        return Phase.valueOf(id.toUpperCase(Locale.ROOT));
    }
}
