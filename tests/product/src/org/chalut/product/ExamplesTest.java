package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the short examples as a new user would. The tests of their own bundles run the long ones. */
class ExamplesTest {
    private static final List<String> SHORT = List.of(
            "celtic-sea-cod",
            "north-sea-cod",
            "closed-season",
            "historical-trawl",
            "simulated-local",
            "simulated-market",
            "simulated-production",
            "simulated-surveys");

    @TempDir
    Path folder;

    @Test
    void theyRunWithNoWarningAndNoReleasedColumnIsGone() throws IOException, InterruptedException {
        Set<String> columns = new TreeSet<>();
        for (String id : SHORT) {
            Installation.run(folder, "new", id + ".chalut", "--stock", id).expect(0);
            String said =
                    Installation.run(folder, "run", id + ".chalut").expect(0).err();
            assertFalse(said.contains("warning"), said);
            try (Stream<Path> files = Files.walk(folder.resolve(id + ".results"))) {
                for (Path table :
                        files.filter(file -> file.toString().endsWith(".csv")).toList()) {
                    String name = id + " " + table.getParent().getFileName() + " " + table.getFileName();
                    Stream.of(Files.readAllLines(table).getFirst().split(","))
                            .forEach(column -> columns.add(name + " " + column));
                }
            }
        }
        Baseline.check("columns", columns);
    }
}
