package org.fitxa.cli;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fitxa.accounts.Accounts;
import org.fitxa.accounts.Role;
import org.fitxa.database.Database;
import org.fitxa.exchange.ImportReport;
import org.fitxa.exchange.ImportReport.Fate;
import org.fitxa.exchange.ImportSettings;
import org.fitxa.formats.Entry;
import org.fitxa.formats.RecordReader;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Invented libraries, users and records, for trying Fitxa out. */
@Singleton
record Demo(Services services, DemoQueue queue, Database database) {
    /** Marks a database whose passwords everyone knows, so that it is never served beyond loopback. */
    static final String MARK = "demo";

    private static final String LOADED = "loaded";
    private static final String PASSWORD = "demo";

    private static final List<String> FILES = List.of(
            "authorities",
            "names",
            "subjects",
            "bibs",
            "monographs",
            "serials",
            "videos",
            "computer-files",
            "holdings",
            "copies");

    private record Member(String login, String name, Role role, String library, String libraryName) {}

    private static final List<Member> MEMBERS = List.of(
            new Member("cataloguer", "Maite Irazu", Role.CATALOGUER, "G0251", "Badiako Udal Liburutegia"),
            new Member("cataloguer2", "Jon Larrabe", Role.CATALOGUER, "B0116", "Ibarrondoko Liburutegia"),
            new Member("supervisor", "Arantza Olano", Role.SUPERVISOR, "A0001", "Liburutegi Zerbitzua"),
            new Member("admin", "Iker Mendia", Role.ADMINISTRATOR, "A0001", "Liburutegi Zerbitzua"));

    /** The server listens only afterwards. */
    void start(
            @Observes StartupEvent event, @ConfigProperty(name = "fitxa.demo", defaultValue = "false") boolean wanted) {
        if (wanted) {
            database.run(sql -> {
                // Of two servers that start together, one loads it while the other waits.
                sql.run("select pg_advisory_xact_lock(hashtext('demo'))");
                try {
                    install();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    /** Does nothing the second time, and finishes a first time that was cut short. */
    private void install() throws IOException {
        Optional<String> mark = services.installation().get(MARK);
        if (mark.equals(Optional.of(LOADED))) {
            return;
        }
        Accounts accounts = services.accounts();
        if (mark.isEmpty() && !accounts.isEmpty()) {
            throw new Failure(Message.of("cli.demoOverRealData"));
        }
        services.installation().set(MARK, "loading");
        for (Member member : MEMBERS) {
            if (!accounts.hasLibrary(member.library())) {
                accounts.addLibrary(member.library(), member.libraryName());
            }
            if (!accounts.has(member.login())) {
                accounts.add(member.login(), member.name(), PASSWORD, member.role(), member.library());
            }
        }
        // Invented titles must not mix with imported ones.
        if (services.catalogue().isEmpty()) {
            services.genres().install();
            for (String name : FILES) {
                load("/demo/" + name + ".mrk");
            }
            queue.load(login -> accounts.authenticate(login, PASSWORD, MARK).orElseThrow());
        }
        services.installation().set(MARK, LOADED);
    }

    private void load(String resource) throws IOException {
        try (RecordReader reader =
                RecordReader.open(Objects.requireNonNull(Demo.class.getResourceAsStream(resource)), null)) {
            services.importer().load(reader, ImportSettings.DEFAULT, new ImportReport() {
                @Override
                public void accepted(Entry entry, Fate fate, boolean hasErrors) {}

                @Override
                public void warned(Entry entry, Text warning) {}

                @Override
                public void rejected(Entry entry, Text cause) {
                    throw new Failure(Message.of("cli.rejected", resource, entry.place(), cause));
                }
            });
        }
    }
}
