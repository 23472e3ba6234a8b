package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the style sheets, scripts and icons in {@code web/}. Browsers keep them, and ask whether they changed. */
@Open
@Path("/assets")
public class Assets {
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css;charset=UTF-8", "js", "text/javascript;charset=UTF-8", "svg", "image/svg+xml");

    private final Map<String, Cached> assets = new ConcurrentHashMap<>();

    @GET
    @Path("{name:(css|js|images)(/[a-z-]+)+\\.(css|js|svg)}")
    public Response asset(@RestPath String name, Request request) {
        return assets.computeIfAbsent(name, Assets::read).reply(request);
    }

    private static Cached read(String name) {
        try (InputStream in = Assets.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new NotFoundException();
            }
            String type = Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
            return Cached.of(type, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
