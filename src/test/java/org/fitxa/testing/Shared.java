package org.fitxa.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference material that may lie beside the checkout. A test that needs it is skipped when it does not. */
public final class Shared {
    private Shared() {}

    public static Path path(String name) {
        Path path = Path.of("..", "shared", name).toAbsolutePath().normalize();
        assumeTrue(Files.exists(path), "needs ../shared/" + name);
        return path;
    }
}
