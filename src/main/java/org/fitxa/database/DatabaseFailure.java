package org.fitxa.database;

import java.sql.SQLException;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** The database could not be reached, or could not do what was asked. The transaction changed nothing. */
public final class DatabaseFailure extends Failure {
    private static final long serialVersionUID = 1L;

    DatabaseFailure(SQLException cause) {
        super(Message.of("database.failed", String.valueOf(innermost(cause).getMessage())), cause);
    }

    /** A batch's own exception quotes every value of the statement, and the next one has the cause. */
    private static SQLException innermost(SQLException e) {
        return e.getNextException() == null ? e : e.getNextException();
    }
}
