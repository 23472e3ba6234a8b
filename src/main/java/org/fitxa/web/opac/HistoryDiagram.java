package org.fitxa.web.opac;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fitxa.catalogue.Folding;
import org.fitxa.links.TitleHistory;
import org.fitxa.links.TitleHistory.Succession;
import org.fitxa.links.TitleHistory.Title;
import org.fitxa.text.Language;
import org.fitxa.text.Message;

/** A title history laid out for SVG, the oldest titles on top. Two boxes fit side by side on a phone. */
public record HistoryDiagram(int width, int height, List<Box> boxes, List<Arrow> arrows, boolean cut, int top) {
    private static final int BOX_WIDTH = 164;
    private static final int GAP = 12;
    private static final int ROW_GAP = 52;
    private static final int LINE_HEIGHT = 16;
    private static final int PADDING = 8;
    private static final int LINE_LETTERS = 20;
    private static final int MOST_LINES = 3;
    private static final int LANE = 12;

    public record Line(int y, String text, boolean years) {}

    /** What became of a title, in the text that goes with the diagram. */
    public record Fate(String words, List<Title> titles) {}

    public record Box(
            Title title,
            boolean current,
            int row,
            int x,
            int y,
            int width,
            int height,
            List<Line> lines,
            List<Fate> fates) {
        public boolean linked() {
            return !current && title.id() != 0;
        }

        public int middle() {
            return x + width / 2;
        }
    }

    /** {@code x} and {@code y} are the middle of the label. */
    public record Arrow(String path, String label, int x, int y) {}

    static HistoryDiagram of(TitleHistory history, Language language) {
        List<List<Title>> rows = Generations.of(history);
        int width = rows.stream().mapToInt(List::size).max().orElse(1) * (BOX_WIDTH + GAP) - GAP + 2;
        Map<Title, Box> boxes = new LinkedHashMap<>();
        int y = 1;
        for (int r = 0; r < rows.size(); r++) {
            List<Title> row = rows.get(r);
            int height = 2 * PADDING
                    + LINE_HEIGHT
                            * row.stream()
                                    .mapToInt(title -> lines(title, 0, 0).size())
                                    .max()
                                    .orElse(1);
            int x = (width - row.size() * (BOX_WIDTH + GAP) + GAP) / 2;
            for (Title title : row) {
                boxes.put(
                        title,
                        new Box(
                                title,
                                title.equals(history.titles().get(0)),
                                r,
                                x,
                                y,
                                BOX_WIDTH,
                                height,
                                lines(title, y, height),
                                fates(history, title, language)));
                x += BOX_WIDTH + GAP;
            }
            y += height + ROW_GAP;
        }
        List<Arrow> arrows = new ArrayList<>();
        int lane = width;
        int bottom = y - ROW_GAP + 1;
        for (Succession each : history.successions()) {
            Box from = Objects.requireNonNull(boxes.get(each.earlier()));
            Box to = Objects.requireNonNull(boxes.get(each.later()));
            String label = Message.of("links.arrow." + each.step().id()).in(language);
            if (to.row() == from.row() + 1) {
                arrows.add(straight(from, to, label));
            } else {
                lane += LANE;
                arrows.add(roundTheSide(from, to, lane));
                bottom = Math.max(bottom, from.y() + from.height() + LANE + 1);
            }
        }
        int top = history.successions().stream().anyMatch(each -> rows.get(0).contains(each.later())) ? LANE * 2 : 0;
        return new HistoryDiagram(lane + 1, bottom + top, List.copyOf(boxes.values()), arrows, history.cut(), -top);
    }

    private static Arrow straight(Box from, Box to, String label) {
        int start = from.y() + from.height();
        // Lines that meet at one box keep a little apart, so that their heads do not overlap.
        int end = to.middle() + (from.middle() - to.middle()) / 6;
        return new Arrow(
                "M" + from.middle() + " " + start + "L" + end + " " + (to.y() - 1),
                label,
                (from.middle() + end) / 2,
                (start + to.y()) / 2);
    }

    /** For a step that skips a row or goes back. There is no room for its label, which the text gives. */
    private static Arrow roundTheSide(Box from, Box to, int lane) {
        int start = from.y() + from.height();
        int margin = BOX_WIDTH - LANE;
        return new Arrow(
                "M" + (from.x() + margin) + " " + start + "v" + LANE + "H" + lane + "V" + (to.y() - LANE - 4) + "H"
                        + (to.x() + margin) + "V" + (to.y() - 1),
                "",
                0,
                0);
    }

    private static List<Line> lines(Title title, int top, int height) {
        List<String> texts = new ArrayList<>();
        String rest = title.name().strip();
        while (!rest.isEmpty() && texts.size() < MOST_LINES) {
            String line = Folding.cut(rest, LINE_LETTERS);
            int space = rest.lastIndexOf(' ', line.length());
            line = line.length() < rest.length() && space > 0 ? line.substring(0, space) : line;
            rest = rest.substring(line.length()).strip();
            texts.add(texts.size() == MOST_LINES - 1 && !rest.isEmpty() ? line + "…" : line);
        }
        int named = texts.size();
        if (!title.years().isEmpty()) {
            texts.add(title.years());
        }
        int first = top + (height - texts.size() * LINE_HEIGHT + LINE_HEIGHT) / 2;
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Line(first + i * LINE_HEIGHT, texts.get(i), i == named))
                .toList();
    }

    private static List<Fate> fates(TitleHistory history, Title title, Language language) {
        return history.successions().stream()
                .filter(each -> each.earlier().equals(title))
                .collect(Collectors.groupingBy(
                        Succession::step, TreeMap::new, Collectors.mapping(Succession::later, Collectors.toList())))
                .entrySet()
                .stream()
                .map(fate ->
                        new Fate(Message.of("links.fate." + fate.getKey().id()).in(language), fate.getValue()))
                .toList();
    }
}
