package org.fitxa.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.fitxa.database.DatabaseAddress;

/**
 * Two servers of the Galician profile that started at once on an empty external database, which they reach through a
 * relay. It has the demo's cataloguer and supervisor, and no administrator. {@code other} trusts no proxy.
 *
 * @param database the environment that names the database
 */
public record Pair(Server one, Server other, Relay relay, Map<String, String> database) {
    private static final String PASSWORD = "a ${secret}";
    private static Pair shared;

    public static synchronized Pair get() {
        if (shared == null) {
            shared = started();
        }
        shared.both().forEach(Server::startIfDead);
        return shared;
    }

    private static Pair started() {
        Server host = Server.demo();
        host.sql("create role pair login password '" + PASSWORD + "'");
        host.sql("create database pair owner pair");
        // Its port changes when a test restarts the demo.
        Relay relay = new Relay(() -> Integer.parseInt(host.postmaster().get(3)));
        Map<String, String> database = Map.of(
                "FITXA_DB_URL",
                "jdbc:postgresql://127.0.0.1:" + relay.port() + "/pair",
                "FITXA_DB_USER",
                "pair",
                "FITXA_DB_PASSWORD",
                PASSWORD);
        Map<String, String> wary = new HashMap<>(database);
        wary.put("FITXA_TRUSTED_PROXIES", "");
        CompletableFuture<Server> other = CompletableFuture.supplyAsync(() -> new Server(wary, "--profile", "galicia"));
        Pair pair = new Pair(new Server(database, "--profile", "galicia"), other.join(), relay, database);

        pair.both()
                .forEach(server -> server.inspectAt(() -> new DatabaseAddress(
                        host.database().url().replaceFirst("postgres$", "pair"), "pair", PASSWORD)));
        pair.one.sql("insert into library (code, name) values ('G0251', 'Badia')");
        for (String user : List.of("cataloguer", "supervisor")) {
            host.sql("select format('(%L, %L, %L, %L, ''G0251'')', login, name, password_hash, role) from account"
                            + " where login = '" + user + "'")
                    .forEach(row -> pair.one.sql(
                            "insert into account (login, name, password_hash, role, library) values " + row));
        }
        return pair;
    }

    public List<Server> both() {
        return List.of(one, other);
    }
}
