package org.fitxa.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Runs {@code validate} and {@code import} in a second JVM that is set up for them, since a jar cannot carry JVM
 * options. They need throughput rather than short pauses, and on a run of seconds the optimising compiler takes more
 * processor time than the work itself.
 */
final class ShortRun {
    private static final String SECOND = "fitxa.second-jvm";
    private static final List<String> OPTIONS =
            List.of("-XX:+UseParallelGC", "-XX:-UsePerfData", "-D" + SECOND + "=true");

    /** Left to itself, the optimising compiler takes a minute over an import's code. So set, it takes ten seconds. */
    private static final String THRIFTY_COMPILER = "-XX:+IgnoreUnrecognizedVMOptions"
            + " -XX:MaxInlineLevel=3 -XX:InlineSmallCode=400 -XX:FreqInlineSize=60"
            + " -XX:LoopUnrollLimit=0 -XX:LoopOptsCount=5 -XX:-DoEscapeAnalysis"
            + " -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000"
            + " -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000";

    /** Below the first size a second JVM saves nothing, and above the second optimising pays for itself in checking. */
    private static final long FEWEST_BYTES = 1L << 20;

    private static final long MOST_BYTES = 400L << 20;
    private static final long MOST_YOUNG_BYTES = 640L << 20;
    private static final int GZIP_RATIO = 5;

    private ShortRun() {}

    /** The exit status, or nothing if the command is left to this JVM. */
    @SuppressWarnings("FutureReturnValueIgnored") // Halting leaves nobody to hear of a failure.
    static OptionalInt tryToRun(List<String> arguments) throws InterruptedException {
        if (Boolean.getBoolean(SECOND)) {
            // Whoever kills the command means this process too.
            ProcessHandle.current()
                    .parent()
                    .ifPresent(first ->
                            first.onExit().thenRun(() -> Runtime.getRuntime().halt(Exit.COULD_NOT_RUN)));
        }
        if (!suits(arguments)) {
            return OptionalInt.empty();
        }
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        if (isTuned(given)) {
            return OptionalInt.empty();
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(arguments.get(0).equals("import") ? forImporting() : forValidating(bytes(arguments)));
        command.addAll(given);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        try {
            Process process = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                process.destroy();
                process.onExit().join();
            }));
            return OptionalInt.of(process.waitFor());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    /** A small young generation keeps checking small. */
    private static List<String> forValidating(long bytes) {
        return bytes <= MOST_BYTES ? List.of("-XX:NewRatio=7", "-XX:TieredStopAtLevel=1") : List.of("-XX:NewRatio=7");
    }

    private static List<String> forImporting() {
        List<String> options = new ArrayList<>(List.of(THRIFTY_COMPILER.split(" ")));
        // Left to grow, the young generation takes gigabytes, and clearing new memory costs more than collecting.
        long young = Math.min(MOST_YOUNG_BYTES, Runtime.getRuntime().maxMemory() / 4);
        options.addAll(List.of("-Xmn" + young, "-Xms" + 2 * young, "-XX:MetaspaceSize=200m"));
        // What outlives one collection is the index's buffer, which would be copied again at each.
        options.addAll(List.of("-XX:MaxTenuringThreshold=1", "-XX:-UseAdaptiveSizePolicy", "-XX:SurvivorRatio=14"));
        options.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"));
        if (offersLargePages()) {
            options.add("-XX:+UseTransparentHugePages");
        }
        return options;
    }

    /** Linux's, to a process that asks. Asking where there are none prints a warning. */
    private static boolean offersLargePages() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether this is the second JVM of an import, which is all but sure to start the application. */
    static boolean isImporting(List<String> arguments) {
        return Boolean.getBoolean(SECOND) && arguments.get(0).equals("import");
    }

    static boolean suits(List<String> arguments) {
        if (arguments.isEmpty() || !List.of("validate", "import").contains(arguments.get(0))) {
            return false;
        }
        // The descriptors behind a shell's <(…) do not pass to another process.
        for (String argument : arguments) {
            if (argument.contains("/dev/") || argument.contains("/proc/")) {
                return false;
            }
        }
        return bytes(arguments) >= FEWEST_BYTES;
    }

    private static long bytes(List<String> arguments) {
        long bytes = 0;
        for (String argument : arguments) {
            bytes += argument.equals(Input.STANDARD_INPUT)
                    ? FEWEST_BYTES
                    : new File(argument).length() * (argument.endsWith(".gz") ? GZIP_RATIO : 1);
        }
        return bytes;
    }

    /** Whether someone has set this JVM up, beyond its heap limit and properties. The second JVM always is. */
    static boolean isTuned(List<String> options) {
        for (String option : options) {
            if (!option.startsWith("-Xmx") && !option.startsWith("-D")) {
                return true;
            }
        }
        return false;
    }
}
