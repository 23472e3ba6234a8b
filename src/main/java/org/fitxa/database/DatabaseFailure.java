package org.fitxa.database;

import java.sql.SQLException;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/**
 * The database could not be reached, or could not do what was asked. The transaction changed nothing, unless the
 * connection broke during its commit. It is no {@link Failure}, lest code that blames those on its input catch it.
 */
public final class DatabaseFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text text;

    DatabaseFailure(SQLException cause) {
        super(cause);
        String said = String.valueOf(innermost(cause).getMessage());
        text = Outage.behind(cause).filter(outage -> outage != Outage.FULL).isPresent()
                ? Message.of("database.lost", said)
                : Message.of("database.failed", said);
    }

    /** A batch's own exception quotes every value of the statement, and the next one has the cause. */
    private static SQLException innermost(SQLException e) {
        return e.getNextException() == null ? e : e.getNextException();
    }

    public Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.in(Language.EN);
    }
}
