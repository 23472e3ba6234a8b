package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The secrets with which scripts act as a user, with whatever rights the user has at the time. */
@ApplicationScoped
@Transactional
public class ApiTokens {
    private static final int MOST = 20;
    private static final int LONGEST_DAYS = 3650;

    /** Lets a scanner of leaked secrets tell whose it is. */
    private static final String PREFIX = "fitxa_";

    public record Listed(
            long id,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt,
            boolean expired,
            @Nullable Instant usedAt) {}

    /** Answers the token, which cannot be had again. One of 0 days never expires. */
    public String make(User owner, String name, int days, Actor by) {
        if (days < 0 || days > LONGEST_DAYS) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.tokenDays", LONGEST_DAYS));
        }
        ApiToken token = new ApiToken();
        token.name = Names.name(name);
        token.account = Account.locked(owner.id());
        if (token.account.disabled) {
            throw new Refusal(Refusal.Cause.NO_LOGIN, Message.of("web.noLogin"));
        }
        if (ApiToken.count("account", token.account) >= MOST) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.manyTokens", MOST));
        }
        if (ApiToken.count("account = ?1 and name = ?2", token.account, token.name) > 0) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.tokenTaken", token.name));
        }
        String secret = PREFIX + Tokens.fresh();
        token.tokenHash = Tokens.hash(secret);
        token.createdAt = Instant.now();
        token.expiresAt = days == 0 ? null : token.createdAt.plus(Duration.ofDays(days));
        token.persist();
        SecurityEvent.add(Event.TOKEN_MADE, by, owner.login(), token.name);
        return secret;
    }

    public List<Listed> of(User owner) {
        return ApiToken.<ApiToken>list("account.id = ?1 order by id desc", owner.id()).stream()
                .map(token -> new Listed(
                        token.id, token.name, token.createdAt, token.expiresAt, token.expired(), token.usedAt))
                .toList();
    }

    public void revoke(User owner, long id, Actor by) {
        Account account = Account.locked(owner.id());
        ApiToken token = ApiToken.<ApiToken>find("id = ?1 and account = ?2", id, account)
                .firstResultOptional()
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("accounts.noToken")));
        token.delete();
        SecurityEvent.add(Event.TOKEN_REVOKED, by, owner.login(), token.name);
    }

    public Optional<User> authenticate(String secret) {
        Instant now = Instant.now();
        Optional<ApiToken> found = ApiToken.<ApiToken>find("tokenHash", Tokens.hash(secret))
                .firstResultOptional()
                .filter(token -> !token.expired() && !token.account.disabled);
        found.filter(token -> token.usedAt == null
                        || token.usedAt.plus(Logins.RENEWAL).isBefore(now))
                .ifPresent(token -> ApiToken.update("usedAt = ?1 where id = ?2", now, token.id));
        return found.map(token -> token.account.user());
    }
}
