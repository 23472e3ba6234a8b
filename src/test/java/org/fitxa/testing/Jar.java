package org.fitxa.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Runs a copy of target/fitxa.jar as a process, outside the checkout and in English. */
public final class Jar {
    private static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote"
                    // The index gives way to a job only on a small machine.
                    + " -XX:ActiveProcessorCount=2";
    private static final Path JAR = Path.of("target", "fitxa.jar");
    private static final Path HOME = home();
    private static final List<Process> STARTED = new CopyOnWriteArrayList<>();

    private static final List<Runnable> AT_END = new CopyOnWriteArrayList<>();

    /** Loaded classes, which take a third off each start. Making them pays only when every test runs. */
    private static final Path CLASSES =
            Path.of("target", "classes-" + JAR.toFile().lastModified() + ".jsa").toAbsolutePath();

    static {
        if (System.getProperty("it.test") == null) {
            archiveClasses();
        }
    }

    /** {@code out} is the file that holds its standard output. */
    public record Result(int status, Path out, String err) {}

    private Jar() {}

    private static Path home() {
        try {
            Path home = Files.createTempDirectory("fitxa-test");
            Files.copy(JAR, home.resolve("fitxa.jar"), StandardCopyOption.COPY_ATTRIBUTES);
            Runtime.getRuntime().addShutdownHook(new Thread(Jar::cleanUp));
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of several forks, the first does it while the others go ahead. */
    private static void archiveClasses() {
        Path unfinished = Path.of(CLASSES + ".part");
        try {
            if (!Files.exists(CLASSES) && unfinished.toFile().createNewFile()) {
                Map<String, String> archiving = Map.of("JDK_JAVA_OPTIONS", "-XX:ArchiveClassesAtExit=" + unfinished);
                run(archiving, "", "import", Path.of("db/demo/bibs.mrk").toAbsolutePath(), "--data", dataFolder());
                Files.move(unfinished, CLASSES);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void cleanUp() {
        STARTED.forEach(Process::destroy);
        STARTED.forEach(process -> process.onExit().join());
        AT_END.forEach(Runnable::run);
        try (Stream<Path> files = Files.walk(HOME)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs when every process has ended, before the folders are deleted. */
    static void atEnd(Runnable work) {
        AT_END.add(work);
    }

    /** A new folder, which goes when the tests end. */
    public static Path folder() {
        try {
            return Files.createTempDirectory(HOME, "data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new data folder. */
    public static Path dataFolder() {
        return shareBinaries(folder());
    }

    /** PostgreSQL is unpacked once for all data folders, which saves seconds on each. */
    static Path shareBinaries(Path data) {
        try {
            Files.createSymbolicLink(
                    Files.createDirectories(data.resolve("postgres")).resolve("binaries"),
                    Files.createDirectories(HOME.resolve("binaries")));
            return data;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Process start(Map<String, String> environment, List<String> arguments, Path out, Path err)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Duser.language=en"));
        command.addAll(List.of(System.getProperty("fitxa.jvm", QUICK_START).split(" ")));
        if (Files.exists(CLASSES)) {
            command.add("-XX:SharedArchiveFile=" + CLASSES);
        }
        command.addAll(List.of("-jar", "fitxa.jar"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(HOME.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("FITXA_"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        STARTED.add(process);
        return process;
    }

    public static Result run(Object... arguments) {
        return run(Map.of(), "", arguments);
    }

    public static Result run(Map<String, String> environment, String input, Object... arguments) {
        return complete(environment, input, folder().resolve("out"), arguments);
    }

    /** Its standard output goes to this file. */
    public static Result runInto(Path out, Object... arguments) {
        return complete(Map.of(), "", out, arguments);
    }

    private static Result complete(Map<String, String> environment, String input, Path out, Object... arguments) {
        try {
            Path err = folder().resolve("err");
            Process process =
                    start(environment, Stream.of(arguments).map(String::valueOf).toList(), out, err);
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            Patience.until("the command to end", () -> !process.isAlive());
            return new Result(process.exitValue(), out, Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
