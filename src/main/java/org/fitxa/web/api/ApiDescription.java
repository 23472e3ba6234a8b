package org.fitxa.web.api;

import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.fitxa.formats.Format;
import org.fitxa.marc.Kind;
import org.fitxa.web.Problem;

/** Adds to the generated OpenAPI document what the routes have in common, and takes the pages out of it. */
public class ApiDescription implements OASFilter {
    private static final String ROOT = "/api/v1";
    private static final String RECORDS = ROOT + "/{kind}";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, PathItem> api = new TreeMap<>(document.getPaths().getPathItems());
        api.keySet().removeIf(path -> !path.startsWith(ROOT));
        document.getPaths().setPathItems(api);
        document.setTags(null);
        document.getComponents()
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        document.getComponents()
                .getSecuritySchemes()
                .keySet()
                .forEach(name -> document.addSecurityRequirement(
                        OASFactory.createSecurityRequirement().addScheme(name)));
        api.forEach(
                (path, item) -> item.getOperations().forEach((method, operation) -> describe(path, method, operation)));
    }

    private static void describe(String path, PathItem.HttpMethod method, Operation operation) {
        APIResponses replies = operation.getResponses();
        replies.addAPIResponse(
                "default",
                reply(
                        "An error, whose detail names the cause",
                        content(
                                Problem.TYPE,
                                object("title", "detail").addProperty("status", of(Schema.SchemaType.INTEGER)))));
        if (!path.startsWith(RECORDS)) {
            return;
        }
        boolean reads = method == PathItem.HttpMethod.GET;
        boolean whole = path.equals(RECORDS) || path.equals(RECORDS + "/{id}");
        operation.getParameters().stream()
                .filter(parameter -> "Content-Type".equals(parameter.getName()))
                .toList()
                .forEach(operation::removeParameter);
        operation.getParameters().forEach(parameter -> {
            if ("kind".equals(parameter.getName())) {
                parameter.setSchema(of(Schema.SchemaType.STRING).enumeration(kinds(path)));
            } else if ("If-Match".equals(parameter.getName())) {
                parameter
                        .required(true)
                        .description("The ETag of the version that is meant: 412 when it is stale, 428 when absent");
            }
        });
        if (reads && (whole || path.endsWith("{number}"))) {
            replies.addAPIResponse("200", reply("The record, in the format that Accept names", records()));
        } else if (reads) {
            boolean isbd = path.endsWith("isbd");
            replies.addAPIResponse(
                    "200",
                    reply(
                            operation.getSummary(),
                            isbd
                                    ? content(MediaType.TEXT_PLAIN, of(Schema.SchemaType.STRING))
                                    : content(
                                            MediaType.APPLICATION_JSON,
                                            list(object("state", "savedAt", "user", "reason", "comment")
                                                    .addProperty("version", of(Schema.SchemaType.INTEGER))))));
        } else if (whole && method == PathItem.HttpMethod.DELETE) {
            replies.removeAPIResponse("200");
            replies.addAPIResponse("204", OASFactory.createAPIResponse().description("Deleted"));
        } else {
            if (whole) {
                operation.setRequestBody(
                        OASFactory.createRequestBody().required(true).content(records()));
            }
            replies.removeAPIResponse("200");
            replies.addAPIResponse(
                    path.equals(RECORDS) ? "201" : "200",
                    reply("What was stored, with its version as ETag", content(MediaType.APPLICATION_JSON, receipt())));
        }
    }

    private static List<Object> kinds(String path) {
        return Stream.of(Kind.values())
                .filter(kind -> switch (path.substring(path.lastIndexOf('/') + 1)) {
                    case "twin", "merge-into" -> kind == Kind.AUTHORITY;
                    case "merge" -> kind == Kind.BIBLIOGRAPHIC;
                    case "review" -> kind != Kind.HOLDINGS;
                    default -> true;
                })
                .<Object>map(Kind::id)
                .toList();
    }

    private static Schema receipt() {
        return object("state")
                .addProperty("id", of(Schema.SchemaType.INTEGER))
                .addProperty("version", of(Schema.SchemaType.INTEGER))
                .addProperty("findings", list(object("tag", "rule", "severity", "message")))
                .addProperty("warnings", list(of(Schema.SchemaType.STRING)));
    }

    private static Content records() {
        Content content = OASFactory.createContent();
        for (Format format : Format.values()) {
            Schema schema = format == Format.JSON
                    ? object("leader").addProperty("fields", list(object())).description("MARC-in-JSON")
                    : of(Schema.SchemaType.STRING);
            content.addMediaType(
                    format.mediaType(), OASFactory.createMediaType().schema(schema));
        }
        return content;
    }

    private static APIResponse reply(String description, Content content) {
        return OASFactory.createAPIResponse().description(description).content(content);
    }

    private static Content content(String type, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(type, OASFactory.createMediaType().schema(schema));
    }

    /** With these properties, which are strings. */
    private static Schema object(String... names) {
        Schema object = of(Schema.SchemaType.OBJECT);
        Stream.of(names).forEach(name -> object.addProperty(name, of(Schema.SchemaType.STRING)));
        return object;
    }

    private static Schema list(Schema item) {
        return of(Schema.SchemaType.ARRAY).items(item);
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
