package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a release has promised, one line for each thing. A line may be added, and never taken away. */
final class Baseline {
    private Baseline() {}

    private static Path file(String name) {
        return Installation.ROOT.resolve("tests/product/baseline/" + name + ".txt");
    }

    static SortedSet<String> read(String name) throws IOException {
        return new TreeSet<>(Files.readAllLines(file(name)));
    }

    /** Asserts that all that was recorded is still there, and that all that is there has been recorded. */
    static void check(String name, Set<String> now) throws IOException {
        SortedSet<String> recorded = read(name);
        assertEquals(
                List.of(),
                recorded.stream().filter(line -> !now.contains(line)).toList(),
                "Released, but gone or changed");
        List<String> added =
                now.stream().filter(line -> !recorded.contains(line)).sorted().toList();
        if (Boolean.getBoolean("chalut.record")) {
            recorded.addAll(added);
            Files.writeString(file(name), String.join("\n", recorded) + "\n");
        } else {
            assertEquals(
                    List.of(),
                    added,
                    "New, and to be kept for good once released. If that is meant, record it with -Dchalut.record=true");
        }
    }
}
