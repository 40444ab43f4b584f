package org.chalut.ui.internal.app;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.choose;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.grid;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.pick;
import static org.chalut.ui.internal.testing.Robot.pickRow;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.settle;
import static org.chalut.ui.internal.testing.Robot.turnTo;
import static org.chalut.ui.internal.testing.Robot.typeInCell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.chart.Series;
import org.chalut.ui.internal.chart.ChartCanvas;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.importing.Drops;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.Robot;
import org.chalut.ui.internal.testing.SimulatedStock;
import org.chalut.ui.internal.widgets.Texts;
import org.junit.jupiter.api.Test;

/** A whole assessment, done as a user does it. */
class AssessmentTest extends InWorkbench {

    private Ref importAndAddVpa(Path index) {
        act(() -> Drops.take(List.of(index), Optional.empty()));
        click("Next >");
        see("cn.dat | Catch numbers");
        assertEquals(List.of(), ask(Session.get()::projects), "nothing is made before the user has seen the preview");
        click("Next >");
        fill("Project name", "p");
        click("Finish");
        click("Analysis…");
        pickRow("Virtual population analysis", false);
        click("Add");
        fill("terminal-f", "0.4");
        choose("plus-rule", "none");
        settle();
        return ask(() -> Session.get().stocks().getFirst());
    }

    private static double shown(String table, String column, int year) {
        turnTo("Tables");
        pickRow(table, false);
        TableGrid grid = grid();
        return ask(() -> grid.sheet().table().select(column).at(year));
    }

    @Test
    void fromFilesToAReportAndBack() throws IOException {
        Ref stock = importAndAddVpa(SimulatedStock.write(folder.resolve("files")));
        see("vpa  –  not run");
        click("Run");
        see("vpa  –  fresh");
        assertEquals(SimulatedStock.recruits(2003), shown("Stock summary", "recruits", 2003), 1e-4);

        open("catch-numbers");
        typeInCell(2, 0, "123,5");
        assertEquals(123.5, tableOf(stock, "catch-numbers").at(2003, 1));
        see("vpa  –  stale");
        menu("Edit", "Undo edit of year 2003, age 1");
        assertEquals(
                SimulatedStock.caught(2003, 1), tableOf(stock, "catch-numbers").at(2003, 1));
        see("vpa  –  fresh");

        open("vpa");
        fill("terminal-f", "0.8");
        see("Stale: setting terminal-f changed");
        fill("fbar", "2-3");
        click("Run");
        see("vpa  –  fresh");
        assertEquals(0.8, shown("Stock summary", "fbar", 2012), 1e-6, "F in the last year is the one given");

        for (Map.Entry<String, String> format : Map.of("Web", "html", "PDF", "pdf", "Word", "docx", "Excel", "xlsx")
                .entrySet()) {
            menu("File", "Export Report");
            choose("Format", format.getKey());
            click("Export");
            see("Wrote ");
            click("Close");
            String content = Files.readString(folder.resolve("p." + format.getValue()), StandardCharsets.ISO_8859_1);
            assertTrue(
                    switch (format.getValue()) {
                        case "html" -> content.contains("Simulated stock");
                        case "pdf" -> content.startsWith("%PDF");
                        case "docx" -> content.contains("word/document.xml");
                        default -> content.contains("xl/workbook.xml");
                    },
                    format.getValue());
        }

        see("*p.chalut");
        menu("File", "Close Project");
        click("Save");
        see("No project is open");
        menu("Help", "Welcome");
        click("p.chalut");
        see("vpa  –  fresh");
        assertEquals(List.of("fbar=2-3", "plus-rule=none", "terminal-f=0.8"), settingsOf(stock.withItem("vpa")));
    }

    @Test
    void theWorkbenchAndTheCommandLineWriteTheSameBytes() throws IOException {
        Path index = SimulatedStock.write(folder.resolve("files"));
        importAndAddVpa(index);
        menu("Run", "Run All");
        see("vpa  –  fresh");
        menu("File", "Save");

        Path other = Files.createDirectory(folder.resolve("cli"));
        Path project = other.resolve("p.chalut");
        chalut("new", project);
        chalut("import", project, index);
        chalut("add", project, "vpa", "--set", "plus-rule=none", "--set", "terminal-f=0.4");
        chalut("run", project);

        assertEquals(Files.readString(project), Files.readString(folder.resolve("p.chalut")));
        Map<Path, String> results = contents(other.resolve("p.results"));
        assertTrue(results.size() > 2);
        assertEquals(results, contents(folder.resolve("p.results")));
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void anExampleIsFittedInTwoClicks() {
        click("Celtic Sea cod");
        click("Create");
        find(ChartCanvas.class, canvas -> canvas.chart().isPresent());
        assertEquals(
                Set.of(Standing.FRESH),
                ask(() -> Session.get().stocks().getFirst().analyses().stream()
                        .map(Standing::of)
                        .collect(Collectors.toSet())));
    }

    @Test
    void runningAnAnalysisFirstRunsWhatItNeeds() {
        Path file = folder.resolve("cod.chalut");
        chalut("new", file, "--stock", "celtic-sea-cod");
        openProject(file);
        open("Catch options");
        click("Run");
        see("Catch options  –  fresh");
        see("VPA  –  fresh");
    }

    @Test
    void twoResultsAreOverlaidWithTheSettingsThatDiffer() throws IOException {
        simulated("p");
        pick("vpa");
        menu("Edit", "Duplicate");
        open("vpa 2");
        fill("terminal-f", "0.6");
        menu("Run", "Run All");
        settle();
        pick("vpa  ", "vpa 2");
        menu("Run", "Show or Compare");
        find(
                ChartCanvas.class,
                canvas -> canvas.chart().orElseThrow().series().stream()
                        .map(Series::label)
                        .distinct()
                        .toList()
                        .equals(List.of("vpa", "vpa 2")));
        turnTo("Differences");
        see("terminal-f | 0.4 | 0.6");
        assertFalse(ask(Robot::words).contains("plus-rule"));
    }

    @Test
    void everyTextThatTheCodeAsksForIsInTheBundle() throws IOException {
        Set<String> asked = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("chalut.root"), "bundles/org.chalut.ui/src"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Pattern.compile("Texts\\.get\\(\\s*\"([\\w.]+)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(key -> asked.add(key.group(1)));
            }
        }
        assertEquals(
                asked,
                new TreeSet<>(ResourceBundle.getBundle(Texts.class.getPackageName() + ".texts")
                        .keySet()));
    }
}
