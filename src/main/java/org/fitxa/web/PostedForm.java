package org.fitxa.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** The fields of a posted form, whatever their names. The check of the token has read it already. */
public final class PostedForm {
    private PostedForm() {}

    public static Map<String, List<String>> of(ServerRequestContext request) {
        FormData data = ((ResteasyReactiveRequestContext) request).getFormData();
        Map<String, List<String>> fields = new LinkedHashMap<>();
        if (data != null) {
            for (String name : data) {
                data.get(name).stream()
                        .filter(value -> !value.isFileItem())
                        .forEach(value -> fields.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(value.getValue()));
            }
        }
        return fields;
    }
}
