package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, started as a user starts it. */
final class Installation {
    static final Path ROOT = Path.of(System.getProperty("chalut.root"));

    private static final long MOST_SECONDS = 300;

    private Installation() {}

    /** How a process ended. */
    record Exit(int status, String out, String err) {
        Exit expect(int expected) {
            assertEquals(expected, status, out + err);
            return this;
        }
    }

    /** The product's start script. */
    static String script() throws IOException {
        try (Stream<Path> paths = Files.find(
                ROOT.resolve("product/target/products"), 8, (path, attributes) -> path.endsWith("find-java.sh"))) {
            return paths.findFirst().orElseThrow().resolveSibling("chalut").toString();
        }
    }

    /** A process in a folder, with no display and the heap that the stated limits are meant for. */
    static ProcessBuilder process(Path folder, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().put("CHALUT_OPTS", "-Xmx512m");
        builder.environment()
                .put("CHALUT_HOME", ROOT.resolve("tests/product/target/home").toString());
        return builder;
    }

    static ProcessBuilder chalut(Path folder, String... arguments) throws IOException {
        return process(
                folder, Stream.concat(Stream.of(script()), Stream.of(arguments)).toList());
    }

    static Exit run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("chalut", ".out");
        Path err = Files.createTempFile("chalut", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(MOST_SECONDS, TimeUnit.SECONDS), builder.command() + " hangs");
            return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    static Exit run(Path folder, String... arguments) throws IOException, InterruptedException {
        return run(chalut(folder, arguments));
    }
}
