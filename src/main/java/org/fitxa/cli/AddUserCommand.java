package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.fitxa.accounts.Accounts;
import org.fitxa.accounts.Passwords;
import org.fitxa.accounts.Role;
import org.fitxa.accounts.User;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "${bundle:help.addUser}")
final class AddUserCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "LOGIN", description = "${bundle:help.login}")
    String login = "";

    @Option(names = "--library", required = true, paramLabel = "CODE", description = "${bundle:help.library}")
    String library = "";

    @Option(names = "--library-name", paramLabel = "NAME", description = "${bundle:help.libraryName}")
    String libraryName = "";

    @Option(names = "--name", paramLabel = "NAME", description = "${bundle:help.name}")
    String name = "";

    @Option(names = "--role", paramLabel = "ROLE", description = "${bundle:help.role}")
    Role role = Role.CATALOGUER;

    @Mixin
    DataOptions data = new DataOptions();

    AddUserCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        String password = password();
        if (password.length() < Passwords.SHORTEST) {
            throw new Failure(Message.of("cli.shortPassword", Passwords.SHORTEST));
        }
        Passwords.acceptable(password, login);
        return data.run(terminal, services -> {
            Accounts accounts = services.accounts();
            if (!accounts.hasLibrary(library)) {
                if (libraryName.isBlank()) {
                    throw new Failure(Message.of("cli.newLibrary", library));
                }
                accounts.addLibrary(library, libraryName);
            }
            User user = accounts.add(login, name.isBlank() ? login : name, password, role, library);
            terminal.say(Message.of("cli.userAdded", user.login(), user.library()));
            return Exit.DONE;
        });
    }

    /** Never an option, which other users of the machine could see. */
    @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null without a terminal.
    private String password() throws IOException {
        Console console = System.console();
        if (console == null) {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(terminal.in(), UTF_8)).readLine(), "");
        }
        char[] typed = console.readPassword("%s ", Message.of("cli.password").in(terminal.language()));
        return typed == null ? "" : new String(typed);
    }
}
