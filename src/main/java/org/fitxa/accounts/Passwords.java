package org.fitxa.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.time.Duration;

/** Hashes passwords with bcrypt, and checks them. */
final class Passwords {
    private final String salt = Tokens.fresh();

    /** A script sends its password with every request, and bcrypt is slow on purpose. */
    private final Cache<String, Boolean> accepted = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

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
