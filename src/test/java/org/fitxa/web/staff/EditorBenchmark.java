package org.fitxa.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Request;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fitxa.bench.Timings;
import org.fitxa.testing.Desk;
import org.fitxa.testing.Records;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints figures and judges none. deploy/bench runs it. */
class EditorBenchmark {
    private static final int WARM_UP = 1_500;
    private static final int MEASURED = 500;
    private static final String TYPED = " de la costa y del interior, con noticias de sus gentes y de sus puertos";

    /** A serial with a few faults, filled up with notes, subjects and names. */
    private static String serial(int fields) {
        List<String> lines = new ArrayList<>(List.of(
                "008 240116c19859999sp mr p       0   b0spa c",
                "017 \\\\$aVI 97-1984",
                "022 \\\\$a0000-1016",
                "040 \\\\$aB0116$bspa$cELS",
                "080 1\\$a796.52",
                "245 00$aLa revista$b: boletín de montaña$cClub Alpino",
                "260 \\\\$aVitoria-Gasteiz$bClub Alpino$c1984-",
                "300 \\\\$av.$bil.$c27,5 cm",
                "310 \\\\$aMensual",
                "362 0\\$aN. 1 (en. 1984)-"));
        List<String> filler = List.of(
                "500 \\\\$aAlgunos números del año %d llevan mapas plegados y un índice de cumbres",
                "650 \\1$aMontañismo$zZona %d$vPublicaciones periódicas",
                "650 \\4$aMendizaletasuna$z%d. eremua$vAldizkako argitalpenak",
                "710 2\\$aClub Alpino$bSección %d");
        for (int i = 0; lines.size() < fields; i++) {
            lines.add(filler.get(i % filler.size()).formatted(i / filler.size()));
        }
        lines.sort(Comparator.comparing(line -> line.substring(0, 3)));
        return Records.mrk(Records.SERIAL, lines.toArray(String[]::new));
    }

    private static void print(String what, List<Double> milliseconds) {
        Timings timings = new Timings(what);
        milliseconds.forEach(timings::add);
        timings.print();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 500})
    void measure(int fields) throws IOException, InterruptedException {
        try (Desk desk = new Desk()) {
            desk.edit(serial(fields));
            Request check = desk.page().waitForRequest("**/check?*", () -> desk.type("!"));
            print("check and preview, " + fields + " fields", replay(check));
            print("key to next frame, " + fields + " fields", typing(desk));
            List<Double> openings = new ArrayList<>();
            for (int i = 0; i < 10; i++) {
                long start = System.nanoTime();
                desk.page().reload();
                desk.settle();
                openings.add((System.nanoTime() - start) / 1e6);
            }
            print("opening, " + fields + " fields", openings);
        }
    }

    /** Sends what the browser sent, with another title each time. */
    private static List<Double> replay(Request check) throws IOException, InterruptedException {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(check.url()));
        List.of("cookie", "x-csrf-token", "content-type")
                .forEach(name -> request.header(name, check.headerValue(name)));
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < WARM_UP + MEASURED; i++) {
            request.POST(
                    HttpRequest.BodyPublishers.ofString(check.postData().replace("La revista", "La revista " + i)));
            long start = System.nanoTime();
            HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            times.add((System.nanoTime() - start) / 1e6);
            assertThat(reply.body()).contains("La revista " + i);
        }
        return times.subList(WARM_UP, times.size());
    }

    /** At 100 words a minute, so that replies are drawn between the keys. */
    private static List<Double> typing(Desk desk) {
        desk.page().evaluate("""
                window.lags = [];
                addEventListener('keydown', key =>
                  requestAnimationFrame(() => setTimeout(() => lags.push(performance.now() - key.timeStamp))), true)""");
        for (char key : TYPED.repeat(2).toCharArray()) {
            desk.type(String.valueOf(key));
            desk.page().waitForTimeout(120);
        }
        return desk.strings("lags").stream().map(Double::valueOf).toList();
    }
}
