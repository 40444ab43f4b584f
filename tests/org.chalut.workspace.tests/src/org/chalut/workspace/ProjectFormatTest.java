package org.chalut.workspace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;
import org.chalut.workspace.model.UncertaintyEntry;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFormatTest {
    private static final Path FILE = Path.of("p.chalut");

    private static String sample(int version) throws IOException {
        return sample(Integer.toString(version));
    }

    private static String sample(String version) throws IOException {
        try (InputStream in = ProjectFormatTest.class.getResourceAsStream("/samples/format-" + version + ".chalut")) {
            assertNotNull(in, "Save a sample project of format " + version);
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Project read(String text) {
        return ProjectFormat.read(text.getBytes(StandardCharsets.UTF_8), FILE);
    }

    /** Each sample holds the same project. Once released, a sample is never edited. */
    @Test
    void aSampleOfEveryFormatOpensWhole() throws IOException {
        for (int version = 1; version <= ProjectFormat.version(); version++) {
            Project project = read(sample(version));
            Stock stock = project.getStocks().getFirst();
            assertEquals("Cabillaud simulé", stock.getName());
            Axis ages = Axis.range(Axis.AGE, 1, 3).withPlusGroup(true);
            assertEquals(
                    Table.of(
                            List.of(Axis.range(Axis.YEAR, 2001, 2002), ages),
                            Column.of("value", "thousands", 618, 0, 10.5, 3, Double.NaN, 1e-7)),
                    stock.getDatasets().getFirst().getTable());
            assertEquals(
                    Table.of(
                            List.of(Axis.labels(Axis.FLEET, List.of("A & B")), Axis.numbers("length", "cm", 10, 12.5)),
                            Column.of("count", "", 4, 5).titled("Fish measured"),
                            Column.ofText("port", List.of("Lorient", ""))),
                    stock.getDatasets().getLast().getTable());
            Analysis analysis = stock.getAnalyses().getLast();
            assertEquals(
                    List.of("some-lab.model", 42L, List.of("catch-numbers", "vpa"), "prior.1.cv", "0.3"),
                    List.of(
                            analysis.getMethod(),
                            analysis.getSeed(),
                            analysis.getBindings().getFirst().getSources(),
                            analysis.getSettings().getFirst().getName(),
                            analysis.getSettings().getFirst().getValue()));
            assertEquals(
                    sample(ProjectFormat.version()), new String(ProjectFormat.write(project), StandardCharsets.UTF_8));
        }
    }

    @Test
    void uncertaintiesOpenWhole() throws IOException {
        String text = sample("2-uncertain");
        Project project = read(text);
        Stock stock = project.getStocks().getFirst();
        UncertaintyEntry catches =
                stock.getDatasets().getFirst().getUncertainties().getFirst();
        UncertaintyEntry m = stock.getAnalyses().getFirst().getUncertainties().getFirst();
        assertEquals(
                List.of("", "0.3,0.2,0.4", "m", "0.25"),
                List.of(
                        catches.getPart(),
                        catches.getSettings().getFirst().getValue(),
                        m.getPart(),
                        m.getSettings().getFirst().getValue()));
        assertTrue(EcoreUtil.equals(project, read(new String(ProjectFormat.write(project), StandardCharsets.UTF_8))));
        Expect.refusal(
                () -> read(text.replace("<uncertainty>", "<uncertainty/><uncertainty>")), "an uncertainty twice");
    }

    @Test
    void lineEndsAndAByteOrderMarkFromAnotherSystemChangeNothing() throws IOException {
        assertTrue(EcoreUtil.equals(read(sample(1)), read("\uFEFF" + sample(1).replace("\n", "\r\n"))));
    }

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Project project = Projects.random(random);
            byte[] bytes = ProjectFormat.write(project);
            Project again = ProjectFormat.read(bytes, FILE);
            assertTrue(EcoreUtil.equals(project, again), () -> new String(bytes, StandardCharsets.UTF_8));
            assertArrayEquals(bytes, ProjectFormat.write(again));
        }
    }

    @Test
    void damageGivesARefusalOrAProjectThatCanBeSaved() throws IOException {
        Random random = new Random(2);
        byte[] clean = sample(1).getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bytes = trial % 10 == 0 ? Arrays.copyOf(clean, random.nextInt(clean.length)) : clean.clone();
            if (bytes.length > 0) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : "09 \"<>/.-e".charAt(random.nextInt(10)));
            }
            try {
                assertTrue(ProjectFormat.write(ProjectFormat.read(bytes, FILE)).length > 0);
            } catch (Refusal refusal) {
                Expect.finding(refusal.findings(), "error", "p.chalut");
                refused++;
            }
        }
        assertTrue(refused > 1000, refused + " refused");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1"  | formatVersion="999"                    | A newer Chalut wrote it, in format 999
            formatVersion="1"  | ''                                     | no format version
            </chalut:Project>  | ''                                     | truncated
            618 0 10.5         | 618 0                                  | has 2 values instead of 3
            618 0 10.5         | 618 O 10.5                             | is not a number
            at="2002"          | at="2003"                              | stands where row
            2001..2002         | 1..999999999                           | more than 10000000 cells
            id="vpa"           | id="../vpa"                            | The id
            id="vpa"           | id="catch-numbers"                     | used twice
            method="vpa"       | method="vpa" colour="red"              | colour
            method="vpa"       | href="other.xml#//"                    | another document
            <table>            | <table xmlns:x="urn:other">            | another document
            <table>            | <table/><table>                        | given twice
            """)
    void aFaultIsNamed(String old, String now, String words) throws IOException {
        String text = sample(1).replace(old, now);
        assertNotEquals(sample(1), text);
        Expect.refusal(() -> read(text), "p.chalut", words);
    }

    @Test
    void conflictMarksAndForeignFilesAreRecognised() throws IOException {
        String merged = sample(1).replace("  <stock", "<<<<<<< HEAD\n=======\n>>>>>>> theirs\n  <stock");
        Expect.refusal(() -> read(merged), "p.chalut:3", "git merge");
        Expect.refusal(() -> read("year,catch\n1990,5\n"), "not a Chalut project");
        String deep = sample(1).replace("<table>", "<table>".repeat(30));
        Expect.refusal(() -> read(deep), "damaged");
    }

    @Test
    void anExternalEntityIsNotRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String text = sample(1)
                .replace(
                        "<chalut:Project",
                        "<!DOCTYPE p [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>\n<chalut:Project")
                .replace("A &amp; B</label>", "&e;</label>");
        assertFalse(Expect.refusal(() -> read(text), "DOCTYPE").getMessage().contains("private"));
    }

    @Test
    void migrationsRunInOrderAndAFailedOneStopsTheLoad() throws IOException {
        byte[] bytes = sample(1).getBytes(StandardCharsets.UTF_8);
        Consumer<Project> second = project -> project.setName("two");
        Project migrated = ProjectFormat.read(
                bytes,
                FILE,
                new Migrations(List.of(second, project -> project.setName(project.getName() + ", three"))));
        assertEquals(List.of(3, "two, three"), List.of(migrated.getFormatVersion(), migrated.getName()));
        Migrations failing =
                new Migrations(List.of(second, project -> project.getStocks().get(9)));
        Expect.refusal(() -> ProjectFormat.read(bytes, FILE, failing), "from format 2 to 3", "left as it is");
    }
}
