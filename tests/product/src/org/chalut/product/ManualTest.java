package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the first page of the manual shows, on the working group's files that it uses. */
class ManualTest {
    @TempDir
    Path folder;

    @Test
    void theFirstAssessmentRunsAsShownAndGivesTheFiguresShown() throws IOException, InterruptedException {
        Path files = Path.of(System.getProperty("chalut.reference"), "lowestoft/plaice-7e-2024");
        Assumptions.assumeTrue(
                Files.isDirectory(files)
                        || !System.getenv().getOrDefault("CI", "").isEmpty(),
                "The reference data are not at " + files);
        Files.createSymbolicLink(folder.resolve("data"), files.toRealPath());
        String page = Files.readString(Installation.ROOT.resolve("docs/first-assessment.md"));
        ProcessBuilder shell =
                Installation.process(folder, List.of("sh", "-ec", String.join("\n", blocks(page, "sh"))));
        shell.environment()
                .merge(
                        "PATH",
                        Path.of(Installation.script()).getParent().toString(),
                        (path, product) -> product + ":" + path);
        Installation.Exit exit = Installation.run(shell).expect(0);
        assertTrue(Files.size(folder.resolve("plaice.pdf")) > 10_000);
        String said = (exit.out() + exit.err()).replaceAll("\\s+", " ");
        List<String> shown = blocks(page, "text");
        assertFalse(shown.isEmpty());
        shown.stream()
                .flatMap(String::lines)
                .forEach(line ->
                        assertTrue(said.contains(line.strip().replaceAll("\\s+", " ")), line + " is not in " + said));
    }

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
