package org.fitxa.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.authority.AuthorityFile.fresh;

import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.fitxa.formats.Mrk;
import org.fitxa.marc.DataField;
import org.fitxa.marc.MarcRecord;
import org.fitxa.testing.Patience;
import org.fitxa.testing.Server;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any sequence of changes, every linked heading and twin agrees with AUTO, as its records read. */
class AgreementIT {
    private static final int STEPS = 70;

    private final Server server = Server.demo();
    private final AuthorityFile auto = new AuthorityFile(server);
    private final List<Integer> authorities = new ArrayList<>();
    private final List<Integer> titles = new ArrayList<>();
    private final List<String> done = new ArrayList<>();
    private Random random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void titlesAgreeWithTheAuthorities(long seed) {
        random = new Random(seed);
        for (int i = 0; i < 8; i++) {
            authorities.add(auto.add(i == 7 ? "baqspa" : i % 2 == 0 ? "baq" : "spa", "110 2\\$a" + fresh()));
        }
        for (int i = 0; i < 4; i++) {
            titles.add(auto.addTitle(i % 2 == 0 ? "baq" : "spa", "610 24$a" + anyName(), "710 2\\$a" + anyName()));
        }
        for (int step = 1; step <= STEPS; step++) {
            Response reply = change();
            assertThat(reply.statusCode()).as("%s %s", done, reply.asString()).isIn(200, 201, 422);
            if (step % 10 == 0) {
                assertAgreement();
            }
        }
        assertThat(done).anyMatch(step -> step.startsWith("merged")).anyMatch(step -> step.startsWith("paired"));
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private String anyName() {
        return server.stored("authorities", any(authorities)).first("110", 'a').orElseThrow();
    }

    private Response change() {
        int one = any(authorities);
        int other = any(authorities);
        int title = any(titles);
        int kind = random.nextInt(12);
        Response reply = switch (kind) {
            case 0, 1, 2, 3 -> auto.pair(one, other);
            case 4 -> auto.unpair(one);
            case 5, 6 -> auto.edit("authorities", one, text -> text.replaceAll("=110.*", "=110  2\\\\\\$a" + fresh()));
            case 7 -> auto.merge(one, other);
            case 8 ->
                auto.edit(
                        "bibs",
                        title,
                        text -> text.contains("$bbaq")
                                ? text.replace("$bbaq", "$bspa")
                                : text.replace("$bspa", "$bbaq"));
            case 9 -> auto.edit("bibs", title, text -> text.replaceFirst("=710.*\\R", ""));
            default ->
                auto.edit("bibs", title, text -> text + any(List.of("=610  21$a", "=710  2\\$a")) + anyName() + "\n");
        };
        boolean accepted = reply.statusCode() == 200;
        done.add((accepted && kind == 7 ? "merged" : accepted && kind < 4 ? "paired" : "step " + kind) + " " + one + " "
                + other);
        if (accepted && kind == 7) {
            authorities.removeIf(id ->
                    server.as("supervisor").get("/api/v1/authorities/{id}", id).statusCode() != 200);
            while (authorities.size() < 8) {
                authorities.add(auto.add(any(List.of("baq", "spa")), "110 2\\$a" + fresh()));
            }
        }
        return reply;
    }

    private static int linked(DataField field) {
        return Integer.parseInt(field.first('0').orElseThrow().replaceAll("\\D", ""));
    }

    private void assertAgreement() {
        // A title that a job held at the moment of a change is left to that change's own job.
        Patience.until(
                "the jobs",
                () -> server.sql("select 1 from job where state = 'running' and kind = 'propagation'")
                        .isEmpty());

        Map<Integer, MarcRecord> file = new HashMap<>();
        authorities.forEach(id -> file.put(id, server.stored("authorities", id)));
        Function<Integer, String> name = id -> file.get(id).first("110", 'a').orElseThrow();
        Function<Integer, String> language =
                id -> file.get(id).first("040", 'b').orElseThrow();
        Function<Integer, List<Integer>> twin = id ->
                file.get(id).dataFields("710").stream().map(AgreementIT::linked).toList();
        file.forEach((id, record) -> record.dataFields("710").forEach(field -> {
            assertThat(twin.apply(linked(field))).as("%s", done).containsExactly(id);
            assertThat(field.first('a')).contains(name.apply(linked(field)));
            assertThat(List.of(language.apply(id), language.apply(linked(field))))
                    .containsExactlyInAnyOrder("baq", "spa");
        }));
        for (int id : titles) {
            MarcRecord title = server.stored("bibs", id);
            String story = done + "\n" + Mrk.format(title);
            Function<String, List<Integer>> links = tag ->
                    title.dataFields(tag).stream().map(AgreementIT::linked).toList();
            for (String tag : List.of("610", "710", "911")) {
                assertThat(links.apply(tag)).as(story).doesNotHaveDuplicates().isSubsetOf(authorities);
                title.dataFields(tag)
                        .forEach(field -> assertThat(field.first('a')).as(story).contains(name.apply(linked(field))));
            }
            for (DataField subject : title.dataFields("610")) {
                assertThat(subject.ind2())
                        .as(story)
                        .isEqualTo(Map.of("baq", '4', "spa", '1', "baqspa", '7').get(language.apply(linked(subject))));
                assertThat(links.apply("610")).as(story).containsAll(twin.apply(linked(subject)));
            }
            assertThat(links.apply("911"))
                    .as(story)
                    .containsExactlyInAnyOrderElementsOf(links.apply("710").stream()
                            .flatMap(own -> twin.apply(own).stream())
                            .toList())
                    .noneMatch(other ->
                            language.apply(other).equals(title.first("040", 'b').orElseThrow()));
        }
    }
}
