package org.fitxa.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.OptionalInt;

/** The command line. Only the commands that need the catalogue start Quarkus and a database. */
@QuarkusMain
public final class Main {
    Main() {}

    public static void main(String... arguments) throws InterruptedException {
        OptionalInt status = ShortRun.tryToRun(List.of(arguments));
        if (status.isPresent()) {
            System.exit(status.getAsInt());
        }
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        if (ShortRun.isImporting(List.of(arguments))) {
            WarmUp.application();
        }
        System.exit(Commands.run(Terminal.ofSystem(), arguments));
    }
}
