package org.fitxa.review;

import java.util.List;
import java.util.Locale;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** How long a record has been in its state, in days. */
public enum Age {
    DAY(0, 1),
    WEEK(1, 7),
    MONTH(7, 30),
    OVER_DAY(1, Age.EVER),
    OVER_WEEK(7, Age.EVER),
    OVER_MONTH(30, Age.EVER);

    /** Those that share out the queue between them. */
    public static final List<Age> BANDS = List.of(DAY, WEEK, MONTH, OVER_MONTH);

    private static final int EVER = 0;

    private final int from;
    private final int to;

    Age(int from, int to) {
        this.from = from;
        this.to = to;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Age ofId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public Text label() {
        return Message.of("review.age." + id());
    }

    String condition() {
        String older = "since <= now() - interval '" + from + " days'";
        String newer = "since > now() - interval '" + to + " days'";
        return from == 0 ? newer : to == EVER ? older : older + " and " + newer;
    }
}
