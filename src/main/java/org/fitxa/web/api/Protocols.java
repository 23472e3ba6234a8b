package org.fitxa.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fitxa.exchange.protocol.Oai;
import org.fitxa.exchange.protocol.Sru;
import org.fitxa.web.Open;
import org.fitxa.web.PostedForm;
import org.fitxa.web.Visitor;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** SRU and OAI-PMH. Both take their parameters from the address or from a posted form, and change nothing. */
@Open
@Path("/")
public class Protocols {
    private final Visitor visitor;
    private final Sru sru;
    private final Oai oai;

    Protocols(Visitor visitor, Sru sru, Oai oai) {
        this.visitor = visitor;
        this.sru = sru;
        this.oai = oai;
    }

    @GET
    @Path("sru")
    public Response sru(UriInfo address) {
        return sruReply(address.getQueryParameters());
    }

    @POST
    @Path("sru")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response sruPosted(ServerRequestContext request) {
        return sruReply(PostedForm.of(request));
    }

    private Response sruReply(Map<String, List<String>> parameters) {
        Map<String, String> first = new TreeMap<>();
        parameters.forEach((name, values) -> first.put(name, values.get(0)));
        Sru.Reply reply = sru.answer(first, visitor.site());
        return xml(reply.xml(), reply.type());
    }

    @GET
    @Path("oai")
    public Response oai(UriInfo address) {
        return xml(oai.answer(address.getQueryParameters(), visitor.site()), MediaType.TEXT_XML);
    }

    @POST
    @Path("oai")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response oaiPosted(ServerRequestContext request) {
        return xml(oai.answer(PostedForm.of(request), visitor.site()), MediaType.TEXT_XML);
    }

    private static Response xml(String document, String type) {
        return Response.ok(document.getBytes(UTF_8), type + ";charset=UTF-8").build();
    }
}
