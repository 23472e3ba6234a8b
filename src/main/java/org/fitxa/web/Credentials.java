package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.fitxa.accounts.Accounts;
import org.fitxa.accounts.ApiTokens;
import org.fitxa.accounts.Event;
import org.fitxa.accounts.RefusedLogins;
import org.fitxa.accounts.SecurityLog;
import org.fitxa.accounts.User;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Whom the {@code Authorization} header of a request to the API names. */
@Singleton
record Credentials(Accounts accounts, ApiTokens tokens, SecurityLog log, RefusedLogins refused) {
    /** Refuses a header that names nobody, even where no login is needed. */
    User identify(String header, Visitor visitor) {
        String[] parts = header.strip().split(" +", 2);
        String value = parts.length == 2 ? parts[1] : "";
        if (parts[0].equalsIgnoreCase("Bearer")) {
            return tokens.authenticate(value).orElseThrow(() -> {
                refused.note(RefusedLogins.Cause.TOKEN);
                log.noteRefusal(Event.TOKEN_REFUSED, visitor.actor(), visitor.request());
                return new Refusal(Refusal.Cause.NO_LOGIN, Message.of("web.wrongToken"));
            });
        }
        return Optional.of(value)
                .filter(encoded -> parts[0].equalsIgnoreCase("Basic"))
                .flatMap(Credentials::pair)
                .flatMap(pair -> accounts.authenticate(pair.get(0), pair.get(1), visitor.address()))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NO_LOGIN, Message.of("web.wrongLogin")));
    }

    private static Optional<List<String>> pair(String encoded) {
        try {
            return Optional.of(List.of(new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2)))
                    .filter(pair -> pair.size() == 2);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
