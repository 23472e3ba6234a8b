package org.fitxa.web;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import io.quarkus.runtime.Startup;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Finds a visitor's address behind trusted proxies. Quarkus would take the first address of {@code X-Forwarded-For},
 * which is the visitor's own word when a proxy appends to the header.
 */
@Startup
@Singleton
class Proxies {
    private final List<IpSubnetFilterRule> trusted;

    Proxies(@ConfigProperty(name = "fitxa.trusted-proxies") Optional<List<String>> networks) {
        trusted = networks.orElse(List.of()).stream()
                .map(String::strip)
                .map(Proxies::network)
                .toList();
    }

    static String peer(RoutingContext exchange) {
        return String.valueOf(exchange.request().remoteAddress().hostAddress());
    }

    String visitor(RoutingContext exchange) {
        return visitor(peer(exchange), exchange.request().headers().getAll("X-Forwarded-For"));
    }

    /** Walks back from the peer, for as long as it is a trusted proxy that names the hop before. */
    String visitor(String peer, List<String> forwardedFor) {
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        InetAddress address = parse(peer);
        for (int i = hops.length - 1; i >= 0 && address != null && trusts(address); i--) {
            InetAddress before = parse(hops[i].strip().replaceFirst("^(?:\\[(.*)]|([0-9.]+))(?::\\d+)?$", "$1$2"));
            if (before == null) {
                break;
            }
            address = before;
        }
        return address == null ? peer : NetUtil.toAddressString(address);
    }

    boolean trusts(String peer) {
        InetAddress address = parse(peer);
        return address != null && trusts(address);
    }

    private boolean trusts(InetAddress address) {
        return trusted.stream().anyMatch(network -> network.matches(new InetSocketAddress(address, 0)));
    }

    /** Never asks the DNS. */
    private static @Nullable InetAddress parse(String address) {
        return NetUtil.createInetAddressFromIpAddressString(address);
    }

    private static IpSubnetFilterRule network(String text) {
        String[] parts = text.split("/", 2);
        InetAddress address = parse(parts[0]);
        int bits = address instanceof Inet4Address ? 32 : 128;
        int prefix = parts.length == 1 ? bits : parts[1].matches("\\d{1,3}") ? Integer.parseInt(parts[1]) : -1;
        if (address == null || prefix < 0 || prefix > bits) {
            throw new Failure(Message.of("cli.badProxy", text));
        }
        return new IpSubnetFilterRule(address, prefix, IpFilterRuleType.ACCEPT);
    }
}
