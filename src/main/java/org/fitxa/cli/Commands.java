package org.fitxa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fitxa.database.DatabaseFailure;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line, runs its command, and turns every failure into a sentence and an exit status. */
@Command(name = "fitxa", description = "${bundle:help.fitxa}", synopsisSubcommandLabel = "COMMAND")
final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "${bundle:help.help}")
    boolean help;

    static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Commands());
        Map<String, Supplier<Object>> commands = commands(terminal);
        // Building all the commands would add a third to the time of a short one.
        boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        Choices.register(line);
        line.setResourceBundle(ResourceBundle.getBundle(
                        "messages.help", new Locale(terminal.language().code())))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setParameterExceptionHandler((e, given) -> failed(terminal, misuse(e)))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(terminal, e));
        if (arguments.length == 0) {
            line.usage(terminal.err());
            return Exit.COULD_NOT_RUN;
        }
        return line.execute(arguments);
    }

    private static Map<String, Supplier<Object>> commands(Terminal terminal) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("convert", () -> new ConvertCommand(terminal));
        commands.put("validate", () -> new ValidateCommand(terminal));
        commands.put("isbd", () -> new IsbdCommand(terminal));
        commands.put("import", () -> new ImportCommand(terminal));
        commands.put("export", () -> new ExportCommand(terminal));
        commands.put("add-user", () -> new AddUserCommand(terminal));
        commands.put("backup", () -> new BackupCommand(terminal));
        commands.put("verify-backup", () -> new VerifyBackupCommand(terminal));
        commands.put("restore", () -> new RestoreCommand(terminal));
        return commands;
    }

    private static Failure misuse(ParameterException e) {
        Text cause = language -> String.valueOf(e.getMessage());
        if (e.getCause() instanceof Failure failure) {
            cause = failure.text();
        } else if (e instanceof UnmatchedArgumentException unmatched) {
            cause = Message.of("cli.unknown", String.join(" ", unmatched.getUnmatched()));
        } else if (e instanceof MissingParameterException missing) {
            cause = Message.of(
                    "cli.missing",
                    missing.getMissing().stream().map(Commands::name).collect(Collectors.joining(", ")));
        }
        return new Failure(Message.of(
                "cli.misuse", cause, e.getCommandLine().getCommandSpec().qualifiedName()));
    }

    private static String name(ArgSpec argument) {
        return (argument instanceof OptionSpec option ? option.longestName() + " " : "") + argument.paramLabel();
    }

    private static int failed(Terminal terminal, Exception e) {
        if (e instanceof Failure failure) {
            terminal.say(failure.text());
        } else if (e instanceof DatabaseFailure failure) {
            terminal.say(failure.text());
        } else if (e instanceof IOException || e instanceof UncheckedIOException) {
            terminal.say(Message.of("cli.inputOutput", String.valueOf(e.getMessage())));
        } else {
            e.printStackTrace(terminal.err());
        }
        return Exit.COULD_NOT_RUN;
    }
}
