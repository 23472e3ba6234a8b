package org.fitxa.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fitxa.testing.Records.BOOK;
import static org.fitxa.testing.Records.record;

import java.time.Instant;
import java.util.stream.Stream;
import org.fitxa.marc.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonTest {
    private static StoredRecord stored(String state, boolean deleted) {
        return state.equals("new")
                ? null
                : new StoredRecord(
                        Kind.BIBLIOGRAPHIC,
                        1,
                        1,
                        State.ofId(state),
                        deleted,
                        record(BOOK, "245 00$aT"),
                        Instant.EPOCH,
                        null,
                        null);
    }

    /** Each row gives the state that follows from: no record, draft, pending, returned, validated. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            SAVE,         draft draft pending returned pending
            RESTORE,      draft draft pending returned pending
            SUBMIT,       pending pending pending pending pending
            VALIDATE,     validated validated validated validated validated
            RETURN,       returned returned returned returned returned
            IMPORT,       validated draft pending returned validated
            AUTHORITY,    validated draft pending returned validated
            LINK,         validated draft pending returned validated
            MERGE,        validated draft pending returned validated
            MERGE_TITLES, validated draft pending returned validated
            REPAIR,       validated draft pending returned validated
            DELETE,       validated draft pending returned validated
            """)
    void changesTheState(Reason reason, String states) {
        assertThat(Stream.of("new", "draft", "pending", "returned", "validated")
                        .map(before -> reason.stateAfter(Kind.BIBLIOGRAPHIC, stored(before, false))
                                .id()))
                .containsExactly(states.split(" "));
    }

    @Test
    void aReturnedRecordThatWasDeletedComesBackToTheQueue() {
        assertThat(Reason.RESTORE.stateAfter(Kind.BIBLIOGRAPHIC, stored("returned", true)))
                .isEqualTo(State.PENDING);
    }

    @Test
    void holdingsNeverWait() {
        assertThat(Reason.SUBMIT.stateAfter(Kind.HOLDINGS, null)).isEqualTo(State.VALIDATED);
    }
}
