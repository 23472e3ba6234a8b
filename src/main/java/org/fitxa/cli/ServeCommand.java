package org.fitxa.cli;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.microprofile.config.ConfigProvider;
import org.fitxa.accounts.SecurityLog;
import org.fitxa.accounts.Setup;
import org.fitxa.database.Installation;
import org.fitxa.operation.Metrics;
import org.fitxa.operation.Settings;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "${bundle:help.serve}")
final class ServeCommand implements Callable<Integer> {
    private static final String LOOPBACK = "127.0.0.1";

    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "PORT", description = "${bundle:help.port}")
    int port = 8080;

    @Option(names = "--host", paramLabel = "HOST", description = "${bundle:help.host}")
    String host = LOOPBACK;

    @Option(names = "--demo", description = "${bundle:help.demo}")
    boolean demo;

    @Mixin
    DataOptions data = new DataOptions();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        Settings operation = Settings.of(terminal.environment());
        boolean local = freeAddress().isLoopbackAddress();
        Map<String, String> settings = new HashMap<>(operation.quarkusSettings());
        settings.put("quarkus.http.host", host);
        settings.put("quarkus.http.port", String.valueOf(port));
        settings.put("fitxa.demo", String.valueOf(demo));
        settings.put("quarkus.log.category.\"" + SecurityLog.CATEGORY + "\".level", demo ? "WARN" : "INFO");
        return data.serve(
                terminal,
                settings,
                database -> {
                    if (!local && Installation.before(database, Demo.MARK).isPresent()) {
                        throw new Failure(Message.of("cli.demoIsLocal", host));
                    }
                },
                services -> {
                    operation.metricsPort().ifPresent(wanted -> serveMetrics(operation.metricsHost(), wanted));
                    announce(services);
                    Quarkus.waitForExit();
                    terminal.say(Message.of("operation.stopping", operation.stopDelay() + operation.stopTimeout()));
                    return Exit.DONE;
                });
    }

    /** Tried first, since starting the database takes a while. */
    private InetAddress freeAddress() {
        try (ServerSocket socket = new ServerSocket()) {
            InetAddress address = InetAddress.getAllByName(host)[0];
            if (demo && !address.isLoopbackAddress()) {
                throw new Failure(Message.of("cli.demoIsLocal", host));
            }
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(address, port));
            return address;
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure(Message.of("cli.cannotListen", host, port, String.valueOf(e.getMessage())), e);
        }
    }

    private void serveMetrics(String metricsHost, int wanted) {
        int actual = Arc.container().select(Metrics.class).get().serve(metricsHost, wanted, data.data);
        terminal.say(Message.of("operation.metrics", url(metricsHost, actual)));
    }

    private static String url(String host, int port) {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private void announce(Services services) {
        // Port 0 asks the system for a free one, and Quarkus then says which.
        int actual = ConfigProvider.getConfig().getValue("quarkus.http.port", Integer.class);
        String address = url(host, actual);
        if (services.accounts().isEmpty()) {
            terminal.say(Message.of("cli.noUsers"));
        }
        services.accounts()
                .offerSetup()
                .ifPresent(code -> terminal.say(
                        Message.of("cli.setup", address + "/setup?code=" + code, Setup.VALIDITY.toHours())));
        terminal.say(Message.of("cli.serving", address));
        if (demo) {
            terminal.say(Message.of("cli.demoLogins"));
        }
    }
}
