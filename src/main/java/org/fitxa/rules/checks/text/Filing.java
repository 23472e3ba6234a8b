package org.fitxa.rules.checks.text;

import java.util.List;
import org.fitxa.marc.Digits;
import org.fitxa.rules.checks.Check;
import org.fitxa.rules.checks.Fault;
import org.fitxa.rules.checks.Fix;
import org.fitxa.rules.reading.Articles;
import org.fitxa.rules.reading.Value;
import org.fitxa.rules.settings.Selection;
import org.fitxa.rules.settings.Settings;

/** Initial articles. A word that may or may not be one, as in "Los Angeles", is left to the cataloguer. */
public final class Filing {
    private static final int HIGHEST_COUNT = 9;

    private Filing() {}

    /** Each indicator counts what precedes the first filing word of $a. With {@code marks}, even with no article. */
    public static Check nonfiling(Settings settings) {
        Selection at = settings.subject();
        boolean marks = settings.flag("marks");
        Articles articles = settings.practice().articles();
        return (sheet, faults) -> {
            for (Value count : at.values(sheet)) {
                List<Value> titles = count.row().values("a");
                if (titles.isEmpty()) {
                    continue;
                }
                String title = titles.get(0).text();
                Articles.Opening opening = articles.opening(sheet, title);
                int found = Digits.value(count.text());
                int plain = marks ? opening.marks() : 0;
                boolean article = opening.length() > 0 && (opening.certain() || (found > 0 && found != plain));
                int right = article ? opening.length() : plain;
                if (found != right && right <= HIGHEST_COUNT) {
                    faults.add(Fault.of(count, "nonfiling", right, Value.excerpt(title))
                            .fixedBy(Fix.put(count, String.valueOf(right))));
                }
            }
        };
    }

    /** No value starts with an article. The repair drops it. */
    public static Check noArticle(Settings settings) {
        return Forms.correcting(settings, settings.practice().articles()::dropped);
    }
}
