package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What real processes leave behind when they are killed, run out of disk, or race. */
class SafetyTest {
    private static final String MATURITY = "T\n1 6\n1971 1987\n1 7\n3\n0.5\n";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void makeAProject() throws IOException, InterruptedException {
        project = folder.resolve("p.chalut");
        Installation.run(folder, "new", "p.chalut", "--stock", "celtic-sea-cod").expect(0);
    }

    private List<Path> drafts() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> path.getFileName().toString().contains(".draft-"))
                    .toList();
        } catch (UncheckedIOException vanished) {
            // The process renamed a file during the walk.
            return List.of();
        }
    }

    /** Starts a command, and kills it as soon as it is writing. Gives whether the kill came in time to leave a draft. */
    private boolean killWhileWriting(String... arguments) throws IOException, InterruptedException {
        Process process = Installation.chalut(folder, arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && drafts().isEmpty()) {
            Thread.onSpinWait();
        }
        process.destroyForcibly().waitFor();
        return !drafts().isEmpty();
    }

    @Test
    void aKilledSaveLeavesTheLastGoodProject() throws IOException, InterruptedException {
        byte[] before = Files.readAllBytes(project);
        Files.writeString(folder.resolve("big.dat"), "Simulated\n1 0\n1 10000\n1 100\n3\n0.123456789012345\n");
        boolean killed = false;
        for (int attempt = 0; attempt < 10 && !killed; attempt++) {
            Files.write(project, before);
            killed = killWhileWriting("import", "p.chalut", "big.dat");
        }
        assertTrue(killed, "no kill came during the save");
        assertArrayEquals(before, Files.readAllBytes(project));
        Installation.run(folder, "add", "p.chalut", "vpa").expect(0);
        assertEquals(List.of(), drafts());
    }

    @Test
    void aKilledRunLeavesNoHalfWrittenResult() throws IOException, InterruptedException {
        boolean killed = false;
        for (int attempt = 0; attempt < 10 && !killed; attempt++) {
            killed = killWhileWriting("run", "p.chalut", "--again");
        }
        assertTrue(killed, "no kill came during the writing of a result");
        assertFalse(
                Installation.run(folder, "check", "p.chalut").expect(0).err().contains("warning"));
        Installation.run(folder, "run", "p.chalut", "--again").expect(0);
        assertEquals(List.of(), drafts());
    }

    /** A limit on file size makes a write fail part-way, as a full disk does. */
    private Installation.Exit withNoRoom(String command) throws IOException, InterruptedException {
        return Installation.run(Installation.process(
                folder, List.of("sh", "-c", "ulimit -f 4; exec \"$0\" " + command, Installation.script())));
    }

    @Test
    void aFullDiskLeavesTheLastGoodProjectAndResults() throws IOException, InterruptedException {
        Installation.run(folder, "run", "p.chalut").expect(0);
        byte[] before = Files.readAllBytes(project);
        Files.writeString(folder.resolve("mo.dat"), MATURITY);
        assertTrue(withNoRoom("import p.chalut mo.dat").expect(1).err().contains("cannot be written"));
        assertTrue(withNoRoom("run p.chalut --again").expect(1).err().contains("cannot be written"));
        assertArrayEquals(before, Files.readAllBytes(project));
        assertEquals(List.of(), drafts());
        Installation.run(folder, "replay", "p.chalut", "--tolerance", "0").expect(0);
    }

    @Test
    void ofRacingWritersEachIsEitherSavedOrRefused() throws IOException, InterruptedException {
        race(Map.of());
    }

    /** The environment of a process whose disk has one of the faults of faulty-disk.c. */
    private Map<String, String> faultyDisk(String fault, String where) throws IOException, InterruptedException {
        assumeTrue(System.getenv("CI") != null || Files.exists(Path.of("/usr/bin/gcc")), "gcc is not installed.");
        String library = folder.resolve("faulty-disk.so").toString();
        Installation.run(Installation.process(
                        folder,
                        List.of(
                                "gcc",
                                "-shared",
                                "-fPIC",
                                "-o",
                                library,
                                Installation.ROOT
                                        .resolve("tests/product/faulty-disk.c")
                                        .toString(),
                                "-ldl")))
                .expect(0);
        return new HashMap<>(Map.of("LD_PRELOAD", library, fault, where));
    }

    private ProcessBuilder chalut(Map<String, String> environment, String... arguments) throws IOException {
        ProcessBuilder process = Installation.chalut(folder, arguments);
        process.environment().putAll(environment);
        return process;
    }

    @Test
    void aSwapThatFailsOrIsKilledKeepsTheLastResult() throws IOException, InterruptedException {
        Installation.run(folder, "run", "p.chalut", "VPA").expect(0);
        Path table = folder.resolve("p.results/celtic-sea-cod/vpa/at-age.csv");
        String before = Files.readString(table);

        assertTrue(Installation.run(chalut(faultyDisk("REFUSE_MOVE_TO", "/vpa"), "run", "p.chalut", "VPA", "--again"))
                .expect(1)
                .err()
                .contains("unchanged"));
        assertEquals(before, Files.readString(table));

        Installation.run(chalut(faultyDisk("KILL_AT_MOVE_TO", "/vpa"), "run", "p.chalut", "VPA", "--again"))
                .expect(128 + 9);
        assertTrue(Installation.run(folder, "run", "p.chalut", "VPA")
                .expect(0)
                .out()
                .contains("fresh, not run again"));
        assertEquals(before, Files.readString(table));
        assertEquals(List.of(), drafts());
    }

    @Test
    void aFileSystemWithoutLocksHoldsProjectsResultsAndTheUsersFolder() throws IOException, InterruptedException {
        Map<String, String> environment =
                faultyDisk("NO_LOCKS_IN", folder.toRealPath().toString());
        race(environment);
        environment.put("CHALUT_HOME", folder.resolve("home").toString());
        assertTrue(Installation.run(chalut(environment, "run", "p.chalut", "VPA"))
                .expect(0)
                .out()
                .contains("VPA: done"));
    }

    private void race(Map<String, String> environment) throws IOException, InterruptedException {
        Map<String, Process> writers = new LinkedHashMap<>();
        for (String name : List.of("first", "second", "third", "fourth")) {
            writers.put(
                    name,
                    chalut(environment, "add", "p.chalut", "vpa", "--name", name)
                            .redirectErrorStream(true)
                            .start());
        }
        Map<String, Boolean> saved = new HashMap<>();
        for (Map.Entry<String, Process> writer : writers.entrySet()) {
            String said = new String(writer.getValue().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            saved.put(writer.getKey(), writer.getValue().waitFor() == 0);
            assertTrue(saved.get(writer.getKey()) || said.contains("Another program changed the file"), said);
        }
        String text = Files.readString(project);
        assertTrue(saved.containsValue(true));
        saved.forEach((name, done) -> assertEquals(done, text.contains("name=\"" + name + "\""), name));
    }
}
