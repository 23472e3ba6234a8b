package org.fitxa.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxiesTest {
    private final Proxies proxies = new Proxies(Optional.of(List.of("10.0.0.0/8", " ::1")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0.0.1        | ''                               | 10.0.0.1
            10.0.0.1        | 192.0.2.7                        | 192.0.2.7
            10.0.0.1        | 198.51.100.1, 192.0.2.7          | 192.0.2.7
            10.0.0.1        | 198.51.100.1, 192.0.2.7,10.1.1.1 | 192.0.2.7
            10.0.0.1        | 192.0.2.7:5123                   | 192.0.2.7
            10.0.0.1        | 192.0.2.7, unknown               | 10.0.0.1
            192.0.2.7       | 198.51.100.1                     | 192.0.2.7
            0:0:0:0:0:0:0:1 | [2001:DB8:0::1]:443              | 2001:db8::1
            """)
    void believesOnlyWhatTrustedProxiesAdded(String peer, String forwardedFor, String visitor) {
        assertThat(proxies.visitor(peer, List.of(forwardedFor))).isEqualTo(visitor);
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example", "10.0.0.0/33", "10.0.0.0/"})
    void namesASettingThatIsNoNetwork(String setting) {
        assertThatThrownBy(() -> new Proxies(Optional.of(List.of(setting)))).hasMessageContaining("“" + setting + "”");
    }
}
