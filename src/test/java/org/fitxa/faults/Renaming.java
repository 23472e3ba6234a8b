package org.fitxa.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.fitxa.authority.AuthorityFile;
import org.fitxa.testing.Server;

/** An author with so many titles that a change of name takes a job of three steps. */
final class Renaming {
    private static final int TITLES = 450;

    private final Server server;
    private final AuthorityFile auto;
    private final int authority;
    private final Import titles;
    private String name = AuthorityFile.fresh();
    private int version = 1;

    /** {@code languages} is the profile's code for a heading that is the same in both. */
    Renaming(Server server, String languages) {
        this.server = server;
        auto = new AuthorityFile(server);
        authority = auto.add(languages, "100 1\\$a" + name);
        titles = new Import(server, TITLES, "040 \\\\$aG0251$bspa", "700 1\\$a" + name).run();
        titles.assertEndsWithEachRecordOnce(server);
    }

    /** Answers the new name. */
    String rename() {
        String old = name;
        name = AuthorityFile.fresh();
        version++;
        auto.edit("authorities", authority, text -> text.replace("$a" + old, "$a" + name))
                .then()
                .statusCode(200);
        return name;
    }

    /** The title that the job reaches last. */
    int last() {
        return Integer.parseInt(server.sql("select max(id)" + titles.titles()).get(0));
    }

    void assertHalfDone() {
        assertThat(renamed()).isBetween(1, TITLES - 1);
    }

    private int renamed() {
        return server.sql("select id" + titles.titles() + " and marc::text like '%" + name + "%'")
                .size();
    }

    void assertEndsWithEachTitleChangedOnce() {
        auto.awaitJobs();
        assertThat(renamed()).isEqualTo(TITLES);
        assertThat(server.sql("select distinct version" + titles.titles())).containsExactly("" + version);
    }
}
