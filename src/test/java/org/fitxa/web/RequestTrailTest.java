package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTrailTest {
    private static final String OWN = "[0-9a-f]{12}";

    private final Proxies proxies = new Proxies(Optional.of(List.of("10.0.0.0/8")));

    @Test
    void onlyATrustedProxyNamesARequest() {
        assertThat(RequestTrail.idFor("from-the-proxy", "10.1.2.3", proxies)).isEqualTo("from-the-proxy");
        assertThat(RequestTrail.idFor("from-the-proxy", "192.0.2.1", proxies)).matches(OWN);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {"short", "two words here", "12345678] forged", "<b>12345678</b>", "12345678\n", "--------"})
    void anIllFormedIdIsReplaced(String offered) {
        assertThat(RequestTrail.idFor(offered, "10.1.2.3", proxies)).matches(OWN);
    }

    @ParameterizedTest
    @CsvSource({"/, /", "/records/{id}/, /records/{id}", "'/{kind:a|b}//{n:[0-9]{1,9}}/x', /{kind}/{n}/x"})
    void aRouteIsNamedWithoutItsConstraints(String pattern, String name) {
        assertThat(RouteNames.plain(pattern)).isEqualTo(name);
    }
}
