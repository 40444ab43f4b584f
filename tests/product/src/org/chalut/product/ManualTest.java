package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands that the README and the tutorials show, and follows the manual's links. */
class ManualTest {
    @TempDir
    Path folder;

    @Test
    void theFirstAssessmentRunsAsShownAndGivesTheFiguresShown() throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("data"), plaice());
        String said = run(blocks("docs/first-assessment.md", "sh")).replaceAll("\\s+", " ");
        assertTrue(Files.size(folder.resolve("plaice.pdf")) > 10_000);
        List<String> shown = blocks("docs/first-assessment.md", "text");
        assertFalse(shown.isEmpty());
        shown.stream()
                .flatMap(String::lines)
                .forEach(line ->
                        assertTrue(said.contains(line.strip().replaceAll("\\s+", " ")), line + " is not in " + said));
        assertTrue(run(blocks("docs/uncertainty.md", "sh")).contains("90 % interval"));
    }

    @Test
    void theReadmeRunsAsShown() throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("data"), plaice());
        run(blocks("README.md", "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.matches("\\./chalut [a-z].*"))
                .map(line -> line.substring("./".length()).replace("index.dat", "data/PLE7EIND_L.DAT"))
                .toList());
        assertTrue(Files.size(folder.resolve("chalut-demo/report.pdf")) > 10_000);
        assertTrue(Files.readString(folder.resolve("results/summary.csv")).startsWith("year,"));
    }

    @ParameterizedTest
    @CsvSource({"strategies.md, change-limit", "closed-loop.md, Poor recruits", "clusters.md, Strategies"})
    void aTutorialRunsAsShown(String page, String expected) throws IOException, InterruptedException {
        String said = run(blocks("docs/" + page, "sh"));
        assertTrue(said.contains(expected), said);
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
        Path readme = Installation.ROOT.resolve("README.md");
        List<String> faults = new ArrayList<>();
        List<Path> pages;
        try (Stream<Path> files = Files.list(Installation.ROOT.resolve("docs"))) {
            pages = files.filter(Files::isRegularFile).toList();
        }
        for (Path page : pages) {
            if (!Files.readString(readme).contains("(docs/" + page.getFileName() + ")")) {
                faults.add("The README does not list " + page.getFileName());
            }
        }
        for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
            for (MatchResult link : find("]\\(([^):#]*)(?:#([^)]+))?\\)", page).toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || link.group(2) != null && !anchors(target).contains(link.group(2))) {
                    faults.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    private static List<String> anchors(Path page) throws IOException {
        return find("(?m)^#+ ([^\n]+)", page)
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static Path plaice() throws IOException {
        Path files = Path.of(System.getProperty("chalut.reference"), "lowestoft/plaice-7e-2024");
        Assumptions.assumeTrue(
                Files.isDirectory(files)
                        || !System.getenv().getOrDefault("CI", "").isEmpty(),
                "The reference data are not at " + files);
        return files.toRealPath();
    }

    /** Runs commands in a shell that stops at the first failure, and returns all that they said. */
    private String run(List<String> commands) throws IOException, InterruptedException {
        assertFalse(commands.isEmpty());
        ProcessBuilder shell = Installation.process(folder, List.of("sh", "-ec", String.join("\n", commands)));
        shell.environment()
                .merge(
                        "PATH",
                        Path.of(Installation.script()).getParent().toString(),
                        (path, product) -> product + ":" + path);
        Installation.Exit exit = Installation.run(shell).expect(0);
        return exit.out() + exit.err();
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return find("```" + language + "\n(.*?)```", Installation.ROOT.resolve(page))
                .map(block -> block.group(1))
                .toList();
    }

    private static Stream<MatchResult> find(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results();
    }
}
