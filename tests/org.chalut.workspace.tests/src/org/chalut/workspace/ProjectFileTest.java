package org.chalut.workspace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.workspace.model.DatasetEntry;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
    @TempDir
    Path folder;

    private Path path;

    @BeforeEach
    void saveAProject() {
        path = folder.resolve("p.chalut");
        ProjectFile.create(path, Projects.random(new Random(1))).save();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void theSecondOfTwoWritersIsRefused() throws IOException {
        ProjectFile first = ProjectFile.open(path);
        ProjectFile second = ProjectFile.open(path);
        first.project().setName("first");
        first.save();
        second.project().setName("second");
        assertEquals(List.of(false, true), List.of(first.changedOnDisk(), second.changedOnDisk()));
        Expect.refusal(second::save, "Another program changed the file");
        assertEquals("first", ProjectFile.open(path).project().getName());
        second.overwrite();
        assertEquals("second", ProjectFile.open(path).project().getName());
        assertEquals(List.of(path), files());
    }

    @Test
    void aNewProjectNeverReplacesAFile() {
        Expect.refusal(ProjectFile.create(path, Projects.random(new Random(2)))::save, "already exists");
    }

    @Test
    void aFailedWriteLeavesTheOldContentAndNoDraft() throws IOException {
        byte[] before = Files.readAllBytes(path);
        assertThrows(
                IOException.class,
                () -> SafeFiles.replace(path, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        ProjectFile file = ProjectFile.open(path);
        file.project().getStocks().getFirst().setId("../up");
        Expect.refusal(file::save, "cannot be written", "unchanged");
        assertArrayEquals(before, Files.readAllBytes(path));
        assertEquals(List.of(path), files());
    }

    @Test
    void aChangedValueChangesOneLine() throws IOException {
        ProjectFile file = ProjectFile.open(path);
        DatasetEntry dataset =
                file.project().getStocks().getFirst().getDatasets().getFirst();
        List<Axis> axes = List.of(Axis.range(Axis.YEAR, 1, 3), Axis.range(Axis.AGE, 1, 2));
        dataset.setTable(Table.of(axes, Column.of("value", "", 1, 2, 3, 4, 5, 6)));
        file.save();
        List<String> before = Files.readAllLines(path);
        dataset.setTable(Table.of(axes, Column.of("value", "", 1, 2, 3, 40, 5, 6)));
        file.save();
        List<String> after = Files.readAllLines(path);
        assertEquals(
                List.of("<row at=\"2\" values=\"3 40\"/>"),
                IntStream.range(0, after.size())
                        .filter(i -> !after.get(i).equals(before.get(i)))
                        .mapToObj(i -> after.get(i).strip())
                        .toList());
    }

    @Test
    void idsAreSafeAsFolderNames() {
        assertEquals(
                List.of("1-1", "script", "etc-passwd", "merlu-cotier", "item", "itemcon", "xsa-2"),
                Stream.of("=1+1", "<script>", "../../etc/passwd", "Merlu côtier", "..", "CON", "XSA")
                        .map(name -> Ids.from(name, Set.of("xsa")))
                        .toList());
    }

    /** Java 24 and later stop at 100,000 references by default. Each vessel here has two. */
    @Test
    void aProjectWithManyQuotesOpens() {
        Table trips = Table.of(
                List.of(Axis.range("row", 1, 51_000)),
                Column.ofText("vessel", Collections.nCopies(51_000, "F/V \"Marie\"")));
        ProjectFile file = ProjectFile.open(path);
        file.project().getStocks().getFirst().getDatasets().getFirst().setTable(trips);
        file.project().setName("<🐟&>".repeat(60_000));
        file.save();
        assertTrue(EcoreUtil.equals(file.project(), ProjectFile.open(path).project()));
    }

    @Test
    void aProjectOverTheSizeLimitIsNotSaved() throws IOException {
        byte[] before = Files.readAllBytes(path);
        ProjectFile file = ProjectFile.open(path);
        file.project()
                .getStocks()
                .getFirst()
                .getDatasets()
                .getFirst()
                .setTable(Table.of(
                        List.of(Axis.range("row", 1, 1700)),
                        Column.ofText("note", Collections.nCopies(1700, "x".repeat(62_000)))));
        Expect.refusal(file::save, "limit of 100 MB", "not saved");
        assertArrayEquals(before, Files.readAllBytes(path));
    }
}
