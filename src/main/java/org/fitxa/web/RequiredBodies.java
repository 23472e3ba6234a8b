package org.fitxa.web;

import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Refuses a JSON body that is empty or {@code null}, so that no route has to look for one. */
@Provider
public class RequiredBodies implements ReaderInterceptor {
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Object body = context.proceed();
        if (body == null) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("web.malformed"));
        }
        return body;
    }
}
