package org.fitxa.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fitxa.database.DatabaseAddress;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.MarcRecord;

/** A running {@code serve}, with its own data folder. */
public final class Server implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/staff");
    private static Server demo;

    private final Path data;
    private final Path log = Jar.folder().resolve("log");
    private final Map<String, String> environment;
    private final List<String> options;
    private Process process;
    private int port;
    private Supplier<DatabaseAddress> external;

    public Server(Map<String, String> environment, String... options) {
        this(environment.containsKey("FITXA_DB_URL") ? Jar.folder() : Jar.dataFolder(), environment, options);
    }

    public Server(Path data, Map<String, String> environment, String... options) {
        this.data = data;
        this.environment = environment;
        this.options = List.of(options);
        start();
    }

    /** The demo that most tests share. Each works on records of its own making, and leaves it running. */
    public static synchronized Server demo() {
        if (demo == null) {
            demo = new Server(Map.of("FITXA_METRICS_PORT", "0", "FITXA_ACCESS_LOG", "true"), "--demo");
        }
        return demo;
    }

    /** Starts again on the same port and data. */
    public void start() {
        List<String> arguments = new ArrayList<>(List.of("serve", "--port", "" + port, "--data", data.toString()));
        arguments.addAll(options);
        try {
            process = Jar.start(environment, arguments, log.resolveSibling("out"), log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Patience.until(
                "the server to start",
                () -> !process.isAlive() || ADDRESS.matcher(log()).find());
        Matcher address = ADDRESS.matcher(log());
        assertThat(address.find()).as(log()).isTrue();
        port = Integer.parseInt(address.group(1));
    }

    void startIfDead() {
        if (!process.isAlive()) {
            start();
        }
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public Path data() {
        return data;
    }

    public String log() {
        return read(log);
    }

    /** A request without a login. */
    public RequestSpecification patron() {
        return RestAssured.given().baseUri(url("")).redirects().follow(false);
    }

    public RequestSpecification as(String demoUser) {
        return patron().auth().preemptive().basic(demoUser, "demo");
    }

    /** A request of the API whose body is a record in .mrk. */
    public RequestSpecification sending(String demoUser, String mrk) {
        return as(demoUser).contentType("text/x-mrk").body(mrk.getBytes(UTF_8));
    }

    /** Stores a title as the demo's first cataloguer, and answers its number. */
    public int create(String mrk) {
        return sending("cataloguer", mrk)
                .post("/api/v1/bibs")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    /** The numbers of the first titles that a patron finds. */
    public List<Integer> found(String query) {
        return patron().queryParam("q", query)
                .get("/api/v1/search")
                .then()
                .statusCode(200)
                .extract()
                .path("hits.id");
    }

    /** Waits until the index has everything that was saved before now. */
    public void awaitIndex() {
        Patience.until("the index", () -> patron().get("/api/v1/index").<Boolean>path("whole"));
        int marker = create(Records.mrk(Records.BOOK, "245 00$aSeinalea"));
        Patience.until("the index to catch up", () -> found(marker + ".TITN.").contains(marker));
    }

    /** Waits until the index is at rest, with as many titles as the database has. */
    public void awaitEveryTitleIndexed() {
        String titles = sql("select count(*) from record where kind = 'bibs' and not deleted and state <> 'draft'")
                .get(0);
        Patience.until("every title to be indexed", () -> {
            Map<String, Object> index = patron().get("/api/v1/index").path("");
            return index.equals(Map.of("whole", true, "done", 0, "total", 0, "full", false))
                    && titles.equals(patron().get("/api/v1/search").jsonPath().getString("total"));
        });
    }

    public MarcRecord stored(String kind, int id) {
        return Mrk.parse(as("supervisor")
                .accept("text/x-mrk")
                .get("/api/v1/{kind}/{id}", kind, id)
                .then()
                .statusCode(200)
                .extract()
                .asString());
    }

    /** The lines of the embedded database's postmaster.pid: its process is the first, and its port the fourth. */
    public List<String> postmaster() {
        return read(data.resolve("postgres/cluster/postmaster.pid")).lines().toList();
    }

    /** Says where {@link #sql} finds an external database. */
    void inspectAt(Supplier<DatabaseAddress> address) {
        external = address;
    }

    public DatabaseAddress database() {
        return external != null
                ? external.get()
                : new DatabaseAddress(
                        "jdbc:postgresql://127.0.0.1:" + postmaster().get(3) + "/postgres",
                        "postgres",
                        read(data.resolve("postgres/password")).strip());
    }

    /** Runs a statement in its database, and answers the first column of any rows. */
    public List<String> sql(String text) {
        try (Connection connection = database().connect()) {
            return sql(connection, text);
        } catch (SQLException e) {
            throw new AssertionError(text, e);
        }
    }

    public static List<String> sql(Connection connection, String text) {
        try (Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(text)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new AssertionError(text, e);
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
