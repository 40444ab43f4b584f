package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Finding;

/** One table of the manual's page of pairs: whether each works, or else the number of its reason. */
final class PairTable {
    private static final Path PAGE = Path.of(System.getProperty("chalut.root"), "docs", "pairs.md");

    private final String name;
    private final Map<String, Map<String, String>> cells = new LinkedHashMap<>();
    /** The first case of each kind of reason, by its code. */
    private final Map<String, Finding> reasons = new LinkedHashMap<>();

    PairTable(String name) {
        this.name = name;
    }

    void put(String model, String other, Optional<Finding> refusal) {
        refusal.ifPresent(reason -> reasons.putIfAbsent(reason.code(), reason));
        cells.computeIfAbsent(model, first -> new LinkedHashMap<>())
                .put(
                        other,
                        refusal.map(reason ->
                                        "(" + (List.copyOf(reasons.keySet()).indexOf(reason.code()) + 1) + ")")
                                .orElse("yes"));
    }

    private String markdown() {
        List<String> lines = new ArrayList<>();
        Map<String, String> first = cells.values().iterator().next();
        lines.add("| Model | " + String.join(" | ", first.keySet()) + " |");
        lines.add("|---".repeat(first.size() + 1) + "|");
        cells.forEach((model, row) -> lines.add("| `" + model + "` | " + String.join(" | ", row.values()) + " |"));
        lines.add("");
        int number = 0;
        for (Finding reason : reasons.values()) {
            lines.add(++number + ". " + reason.cause());
        }
        return String.join("\n", lines);
    }

    /** Asserts that the manual has this table between its two marks, or writes it there if that was asked for. */
    void assertInManual() throws IOException {
        String page = Files.readString(PAGE);
        String opening = "<!-- " + name + " -->\n";
        int start = page.indexOf(opening) + opening.length();
        int end = page.indexOf("\n<!-- end -->", start);
        if (Boolean.getBoolean("chalut.record")) {
            Files.writeString(PAGE, page.substring(0, start) + markdown() + page.substring(end));
        } else {
            assertEquals(page.substring(start, end), markdown(), "If the change is meant, use -Dchalut.record=true");
        }
    }
}
