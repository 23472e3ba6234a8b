package org.fitxa.web.opac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fitxa.links.Step;
import org.fitxa.links.TitleHistory;
import org.fitxa.links.TitleHistory.Succession;
import org.fitxa.links.TitleHistory.Title;
import org.fitxa.text.Language;
import org.junit.jupiter.api.Test;

class HistoryDiagramTest {
    @Test
    void anyHistoryIsDrawnWholeAndNoBoxCoversAnother() {
        Random random = new Random(6);
        for (int round = 0; round < 200; round++) {
            List<Title> titles = IntStream.rangeClosed(1, 2 + random.nextInt(12))
                    .mapToObj(id -> new Title(
                            id,
                            "Hitz" + " luzea𝔸".repeat(random.nextInt(12)) + "x".repeat(random.nextInt(30)),
                            id % 2 == 0 ? "" : "1990–"))
                    .toList();
            List<Succession> steps = Stream.generate(() -> new Succession(
                            titles.get(random.nextInt(titles.size())),
                            titles.get(random.nextInt(titles.size())),
                            List.of(Step.values()).get(random.nextInt(Step.values().length))))
                    .filter(step -> !step.earlier().equals(step.later()))
                    .limit(1 + random.nextInt(20))
                    .toList();

            HistoryDiagram diagram = HistoryDiagram.of(
                    new TitleHistory(titles, steps, false),
                    List.of(Language.values()).get(round % 3));

            assertThat(diagram.arrows()).hasSameSizeAs(steps);
            assertThat(diagram.boxes()).map(HistoryDiagram.Box::title).containsExactlyInAnyOrderElementsOf(titles);
            for (HistoryDiagram.Box box : diagram.boxes()) {
                assertThat(box.x()).isBetween(0, diagram.width() - box.width());
                assertThat(box.y()).isBetween(0, diagram.top() + diagram.height() - box.height());
                assertThat(diagram.boxes())
                        .filteredOn(other -> Math.abs(other.x() - box.x()) < box.width()
                                && other.y() >= box.y()
                                && other.y() < box.y() + box.height())
                        .containsExactly(box);
            }
        }
    }
}
