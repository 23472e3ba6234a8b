package org.fitxa.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.time.Duration;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** Hashes passwords with bcrypt, and checks them. */
public final class Passwords {
    public static final int SHORTEST = 10;
    private static final int LONGEST = 200;
    private static final int FEWEST_DIFFERENT = 4;

    private final String salt = Tokens.fresh();

    /** A script sends its password with every request, and bcrypt is slow on purpose. */
    private final Cache<String, Boolean> accepted = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    Passwords() {}

    /** Answers a new password, or refuses one that is too easy to guess. */
    public static String acceptable(String password, String login) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.passwordLength", SHORTEST, LONGEST));
        }
        if (Names.folded(password).equals(Names.folded(login))
                || password.codePoints().distinct().count() < FEWEST_DIFFERENT) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.weakPassword", FEWEST_DIFFERENT));
        }
        return password;
    }

    static String hash(String password) {
        return BcryptUtil.bcryptHash(digest(password));
    }

    boolean matches(String password, String hash) {
        String key = Tokens.hash(salt + hash + password);
        if (accepted.getIfPresent(key) != null) {
            return true;
        }
        boolean matches = BcryptUtil.matches(digest(password), hash);
        if (matches) {
            accepted.put(key, true);
        }
        return matches;
    }

    /** bcrypt reads only 72 bytes, and keyboards differ in how they compose an ñ. */
    private static String digest(String password) {
        return Tokens.hash(Normalizer.normalize(password, Normalizer.Form.NFC));
    }
}
