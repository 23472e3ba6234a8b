package org.fitxa.authority;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Records;
import org.fitxa.testing.Server;

/** Makes and reads the authorities and titles of a server through its API, as a supervisor. */
public final class AuthorityFile {
    private static final AtomicInteger NAMES = new AtomicInteger();

    private final Server server;

    public AuthorityFile(Server server) {
        this.server = server;
    }

    /** A word that no other test uses. */
    public static String fresh() {
        StringBuilder word = new StringBuilder("Zq");
        String.valueOf(1000 + NAMES.incrementAndGet())
                .chars()
                .forEach(digit -> word.append((char) (digit - '0' + 'b')));
        return word.toString();
    }

    public static String authority(String language, String... fields) {
        return mrk(
                Records.AUTHORITY,
                "008 240115nn\\azznnaabn\\\\\\\\\\\\\\\\\\\\\\|\\a|c\\\\\\\\\\c",
                "040 \\\\$aG0251$b" + language + "$cELS",
                fields);
    }

    public static String title(String language, String... fields) {
        return mrk(Records.BOOK, "040 \\\\$aG0251$b" + language + "$cELS", "245 10$aA title", fields);
    }

    private static String mrk(String leader, String first, String second, String... more) {
        return Records.mrk(
                leader, Stream.concat(Stream.of(first, second), Stream.of(more)).toArray(String[]::new));
    }

    public Response post(String kind, String mrk) {
        return server.sending("supervisor", mrk).post("/api/v1/" + kind + "?lang=en");
    }

    public int add(String language, String... fields) {
        return created(post("authorities", authority(language, fields)));
    }

    public int addTitle(String language, String... fields) {
        return created(post("bibs", title(language, fields)));
    }

    private static int created(Response reply) {
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(201);
        return reply.path("id");
    }

    /** The numbers of the Basque and the Spanish half. */
    public int[] addPair(String basque, String spanish) {
        int[] ids = {add("baq", basque), add("spa", spanish)};
        pair(ids[0], ids[1]).then().statusCode(200);
        return ids;
    }

    public Response pair(int id, int other) {
        return naming(other).post("/api/v1/authorities/{id}/twin?lang=en", id);
    }

    public Response unpair(int id) {
        return server.as("supervisor").delete("/api/v1/authorities/{id}/twin", id);
    }

    public Response merge(int loser, int winner) {
        return naming(winner).post("/api/v1/authorities/{id}/merge-into?lang=en", loser);
    }

    private RequestSpecification naming(int other) {
        return server.as("supervisor").contentType("application/json").body(Map.of("id", other));
    }

    /** Saves the record with its text in .mrk changed. */
    public Response edit(String kind, int id, UnaryOperator<String> change) {
        Response stored = server.as("supervisor").accept("text/x-mrk").get("/api/v1/{kind}/{id}", kind, id);
        return server.sending("supervisor", change.apply(stored.asString()))
                .header("If-Match", stored.header("ETag"))
                .put("/api/v1/{kind}/{id}?lang=en", kind, id);
    }

    public Response delete(int id) {
        return server.as("supervisor")
                .header("If-Match", version("authorities", id))
                .delete("/api/v1/authorities/{id}?lang=en", id);
    }

    public int version(String kind, int id) {
        return Integer.parseInt(server.as("supervisor")
                .get("/api/v1/{kind}/{id}", kind, id)
                .header("ETag")
                .replaceAll("\\D", ""));
    }

    /** The fields from 100 on, other than the title, as {@code 650 #4$aKirolak$0#12}. */
    public List<String> fields(String kind, int id) {
        return server.stored(kind, id).dataFields("XXX").stream()
                .filter(field ->
                        field.tag().compareTo("100") >= 0 && !field.tag().equals("245"))
                .map(field -> field.tag() + " " + ("" + field.ind1() + field.ind2()).replace(' ', '#')
                        + field.subfields().stream()
                                .map(each -> "$" + each.code() + each.value())
                                .collect(Collectors.joining()))
                .map(line -> line.replaceAll("\\$0\\(ES-[A-Za-z]+\\)0*", "\\$0#"))
                .toList();
    }

    public List<String> headings(int title) {
        return fields("bibs", title);
    }

    public void awaitJobs() {
        Patience.until(
                "the jobs to end",
                () -> server.sql("select id from job where state = 'running'").isEmpty());
        assertThat(server.sql("select fault from job where fault is not null")).isEmpty();
    }
}
