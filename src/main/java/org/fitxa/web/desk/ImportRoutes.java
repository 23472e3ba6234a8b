package org.fitxa.web.desk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.fitxa.accounts.Role;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.exchange.transfer.Transfers;
import org.fitxa.exchange.transfer.Upload;
import org.fitxa.web.Needs;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/** Takes a file from the browser, a part at a time. */
@Needs(Role.SUPERVISOR)
@Path("/staff/import")
public class ImportRoutes {
    private final Visitor visitor;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "transfer")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance upload(ImportOptions options, long megabytes);
    }

    /** {@code part} is how many bytes each part but the last must have. */
    public record Begun(long id, int part) {}

    ImportRoutes(Visitor visitor, Transfers transfers) {
        this.visitor = visitor;
        this.transfers = transfers;
    }

    @GET
    public Response form() {
        return visitor.page(Templates.upload(new ImportOptions(null, ImportSettings.DEFAULT), Upload.LARGEST >> 20));
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public Begun begin(@RestForm @DefaultValue("") String name, @RestForm long size) {
        return new Begun(
                transfers.beginUpload(name, new Upload(size, null, ImportSettings.DEFAULT), visitor.member()),
                Upload.PART);
    }

    @PUT
    @Path("{id:[0-9]{1,18}}/{number:[0-9]{1,4}}")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    public void part(@RestPath long id, @RestPath int number, byte @Nullable [] bytes) {
        transfers.addPart(id, number, bytes == null ? new byte[0] : bytes, visitor.member());
    }

    @POST
    @Path("{id:[0-9]{1,18}}/preview")
    public Response preview(@RestPath long id, ServerRequestContext request) {
        ImportOptions options = ImportOptions.of(Form.of(request));
        transfers.preview(id, options.encoding(), options.settings(), visitor.member());
        return Visitor.redirect(TransferPages.address(id));
    }

    @POST
    @Path("{id:[0-9]{1,18}}/run")
    public Response run(@RestPath long id) {
        transfers.runImport(id, visitor.member());
        return Visitor.redirect(TransferPages.address(id));
    }
}
