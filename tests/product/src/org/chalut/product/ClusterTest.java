package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study on a real one-node Slurm, which the script beside these tests starts on loopback. */
class ClusterTest {
    private static final String SLURM =
            Installation.ROOT.resolve("tests/product/slurm").toString();
    /** A shell or Slurm would act on these names if they were not quoted. */
    private static final String STUDY = "-It's $(touch x) `touch y`; 100%";

    private static final String FOLDER = "a \"b\" $HOME 'é' %j";
    private static final long MOST_SECONDS = 240;

    @TempDir
    Path cluster;

    @TempDir
    Path scratch;

    private Path work;

    private Installation.Exit run(ProcessBuilder process) throws IOException, InterruptedException {
        process.environment().put("SLURM_CONF", cluster.resolve("slurm.conf").toString());
        process.environment().merge("PATH", cluster.toString(), (usual, mocks) -> mocks + ":" + usual);
        return Installation.run(process);
    }

    private String system(String... command) throws IOException, InterruptedException {
        return run(Installation.process(scratch, List.of(command))).expect(0).out();
    }

    private Installation.Exit chalut(String... arguments) throws IOException, InterruptedException {
        return run(Installation.chalut(work, arguments));
    }

    private Installation.Exit submit(String... options) throws IOException, InterruptedException {
        return chalut(
                Stream.of(Stream.of("submit", "cod.chalut", "--slurm"), Stream.of(options), Stream.of("--", STUDY))
                        .flatMap(Function.identity())
                        .toArray(String[]::new));
    }

    private static void await(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < end, "waited in vain for " + what);
            Thread.sleep(50);
        }
    }

    /** The stored results, by their paths within a folder. */
    private static Map<Path, String> results(Path root) throws IOException {
        Map<Path, String> all = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.filter(file -> file.toString().matches("(?s).*\\.(csv|xml|journal)"))
                    .toList()) {
                all.put(root.relativize(path), Files.readString(path, StandardCharsets.ISO_8859_1));
            }
        }
        return all;
    }

    @Test
    void aKilledTaskIsFoundAndRerunAndTheBytesAreThoseOfOneProcess() throws Exception {
        assumeTrue(
                System.getenv("CI") != null || Files.exists(Path.of("/usr/sbin/slurmctld")), "Slurm is not installed.");
        work = Files.createDirectory(scratch.resolve(FOLDER));
        chalut("new", "cod.chalut", "--stock", "north-sea-cod").expect(0);
        chalut(
                        "add",
                        "cod.chalut",
                        "closed-loop",
                        "--name=" + STUDY,
                        "--input",
                        "analysis=Tuned VPA",
                        "--set",
                        "runs=60",
                        "--set",
                        "years=10",
                        "--set",
                        "strategy.1.rules=mixed")
                .expect(0);
        chalut("run", "cod.chalut", "--threads", "2", "--", STUDY).expect(0);
        Map<Path, String> expected = results(work.resolve("cod.results"));
        Path stored = work.resolve("cod.results")
                .resolve(expected.keySet().stream()
                        .filter(path -> path.endsWith("criteria.csv"))
                        .findFirst()
                        .orElseThrow())
                .getParent();
        Files.move(stored, scratch.resolve("one process"));
        try {
            startSlurm();
            killOneTaskAndRetry(stored.resolveSibling(stored.getFileName() + ".replicates"));
        } finally {
            system(SLURM, "stop", cluster.toString());
        }
        assertEquals(expected, results(work.resolve("cod.results")));
        try (Stream<Path> paths = Files.walk(scratch)) {
            assertEquals(
                    List.of(),
                    paths.filter(path -> path.endsWith("x") || path.endsWith("y"))
                            .toList());
        }
    }

    private void startSlurm() throws IOException, InterruptedException {
        List<String> ports;
        try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            ports = List.of(Integer.toString(one.getLocalPort()), Integer.toString(other.getLocalPort()));
        }
        system(SLURM, "start", cluster.toString(), ports.getFirst(), ports.getLast());
    }

    private void killOneTaskAndRetry(Path replicates) throws Exception {
        String sent = submit("--shards", "2", "--partition", "other", "--time", "7", "--memory", "900M")
                .expect(0)
                .out();
        String array = sent.replaceFirst("(?s).*?as job (\\d+).*", "$1");
        Callable<Boolean> idle = () -> system("squeue", "--noheader").isBlank();
        await(
                "shard 2 to start its work",
                () -> Stream.ofNullable(replicates.toFile().listFiles())
                        .flatMap(Stream::of)
                        .anyMatch(file -> file.getName().startsWith("shard-2-of-2") && file.length() > 4000));
        system("scancel", "--signal=KILL", "--batch", array + "_2");
        await("the queue to empty", idle);
        String status = submit("--status").expect(1).out();
        assertTrue(status.matches("(?s).*1/2 +done +30 of 30\\s+2/2 +FAILED +\\d+ of 30\\s+Merge +FAILED.*"), status);
        Path logs =
                replicates.resolveSibling(replicates.getFileName().toString().replace(".replicates", ".slurm"));
        assertTrue(Files.readString(logs.resolve("merge.log")).contains("Shard 2/2 is unfinished"));
        String again = submit("--retry", "--time", "9").expect(0).out();
        assertTrue(again.contains("sent shards [2] of 2"), again);
        String queue = system("squeue", "--noheader", "--states=all", "--array", "--sort=i", "--format=%K %P %l %m");
        assertEquals(
                List.of(
                        "1 other 7:00 900M",
                        "2 other 7:00 900M",
                        "2 other 9:00 900M",
                        "N/A other 7:00 900M",
                        "N/A other 9:00 900M"),
                queue.lines().sorted().toList());
        await("the queue to empty", idle);
        assertTrue(Files.readString(logs.resolve("shard-2.log")).contains("It resumes"));
    }

    /** A real Slurm needs an accounting database for several clusters, so slurm-mock stands in. */
    @Test
    void jobsAreFollowedOnTheirOwnClusterAndArraysKeepToTheirLimits() throws IOException, InterruptedException {
        work = scratch;
        for (String command : List.of("sbatch", "squeue", "scancel")) {
            Files.createSymbolicLink(cluster.resolve(command), Path.of(SLURM + "-mock"));
        }
        chalut("new", "cod.chalut", "--stock", "north-sea-cod").expect(0);
        chalut("add", "cod.chalut", "retrospective", "--name=" + STUDY, "--input", "analysis=Tuned VPA")
                .expect(0);
        chalut("run", "cod.chalut", "Tuned VPA").expect(0);
        assertTrue(submit("--shards", "2000").expect(1).err().contains("MaxArraySize"));

        submit("--shards", "3", "--max-running", "2", "--sbatch", "clusters=a,b")
                .expect(0);
        Path queue = cluster.resolve("queue.b");
        Files.writeString(queue, Files.readString(queue).replace("101 2 RUNNING\n", ""));
        String status = submit("--status").expect(1).out();
        assertTrue(status.matches("(?s).*1/3 +running.*2/3 +FAILED.*3/3 +running.*Merge +pending.*"), status);

        submit("--retry").expect(0);
        assertEquals(
                List.of(
                        "sbatch --array=1-2000",
                        "sbatch --clusters=a,b --array=1-3%2",
                        "sbatch --clusters=b --dependency=afterany:101",
                        "squeue --clusters=b",
                        "squeue --clusters=b",
                        "sbatch --clusters=b --array=2%2",
                        "sbatch --clusters=b --dependency=afterany:101:103",
                        "scancel --clusters=b 102"),
                Files.readAllLines(cluster.resolve("calls")).stream()
                        .map(call -> Stream.of(call.split(" "))
                                .filter(word -> word.matches("s[a-z]+|\\d+|--(array|clusters|dependency)=.*"))
                                .collect(Collectors.joining(" ")))
                        .toList());
    }
}
