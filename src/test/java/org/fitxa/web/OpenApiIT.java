package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fitxa.testing.Server;
import org.junit.jupiter.api.Test;

class OpenApiIT {
    @Test
    void describesEveryRouteOfTheApiAndNoPage() {
        Map<String, Map<String, Map<String, Object>>> paths =
                Server.demo().patron().get("/q/openapi?format=json").jsonPath().getMap("paths");
        List<String> described = new ArrayList<>();

        paths.forEach((path, item) -> item.forEach((method, operation) -> {
            described.add(method.toUpperCase(Locale.ROOT) + " " + path);
            assertThat(operation).as(path).containsKey("summary");
            assertThat(operation.get("responses").toString())
                    .as(path)
                    .contains("application/problem+json")
                    .containsPattern("20\\d=");
        }));

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Route.ALL.stream()
                        .filter(route -> route.path().startsWith("/api/"))
                        .map(route -> route.toString().replace("bibs|authorities|holdings", "kind"))
                        .toList());
        assertThat(paths.get("/api/v1/index").toString()).contains("schemas/Indexed");
        assertThat(paths.get("/api/v1/{kind}").get("post").toString())
                .contains("text/x-mrk", "application/marcxml+xml", "201=");
    }
}
