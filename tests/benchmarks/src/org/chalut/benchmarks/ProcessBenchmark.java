package org.chalut.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.chalut.testing.Row;

/** The wall time of whole commands. */
final class ProcessBenchmark {
    static final Path SCRATCH = Benchmarks.ROOT.resolve("tests/benchmarks/target/scratch");

    private static final String CHALUT = Benchmarks.ROOT.resolve("chalut").toString();

    private ProcessBenchmark() {}

    /** A fit, beside a JVM that does nothing. */
    static void fit() throws IOException, InterruptedException {
        String index =
                Benchmarks.REFERENCE.resolve("xsa/plaice-7e-2024/index.dat").toString();
        double bare = medianSeconds(11, java(), "-version");
        double fit = medianSeconds(
                11, CHALUT, "fit", "xsa", index, "--out", SCRATCH.resolve("fit").toString());
        Benchmarks.print("%nWhole process, median of 11 (target: about 1.5 s)");
        Benchmarks.print("./chalut fit xsa: %.2f s, %.0f times java -version (%.3f s)", fit, fit / bare, bare);
    }

    /** Long tables of growing size, each imported into a new project. */
    static void imports() throws IOException, InterruptedException {
        Benchmarks.print("%nImporting and saving a long CSV table with a heap of 512 MB, median of 3");
        Path table = Files.createDirectories(SCRATCH).resolve("simulated.csv");
        String project = SCRATCH.resolve("import.chalut").toString();
        double[] seconds = new double[3];
        int[] sizes = {1000, 500_000, 1_000_000};
        for (int size = 0; size < sizes.length; size++) {
            Random random = new Random(1);
            try (BufferedWriter out = Files.newBufferedWriter(table)) {
                out.write("year,age,catch-numbers\n");
                for (int row = 0; row < sizes[size]; row++) {
                    out.write(row / 100 + "," + row % 100 + "," + random.nextInt(1_000_000) / 100.0 + "\n");
                }
            }
            double[] runs = new double[3];
            for (int run = 0; run < runs.length; run++) {
                Files.deleteIfExists(Path.of(project));
                output(CHALUT, "new", project);
                runs[run] =
                        medianSeconds(1, "env", "CHALUT_OPTS=-Xmx512m", CHALUT, "import", project, table.toString());
            }
            Arrays.sort(runs);
            seconds[size] = runs[1];
            Benchmarks.print("%9d rows: %.2f s", sizes[size], seconds[size]);
        }
        Benchmarks.print(
                "Twice the rows cost %.1f times as much, start-up aside.",
                (seconds[2] - seconds[0]) / (seconds[1] - seconds[0]));
    }

    /** The 230 fits of the depletion scenarios. */
    static void scenarios() throws IOException, InterruptedException {
        Path project = Files.createDirectories(SCRATCH).resolve("scenarios.chalut");
        Files.deleteIfExists(project);
        output(CHALUT, "new", project.toString(), "--stock", "depletion-scenarios");
        double seconds = medianSeconds(1, CHALUT, "run", project.toString(), "--again", "--threads", "2");
        List<Row> fits =
                Row.read(SCRATCH.resolve("scenarios.results/depletion-scenarios-simulated/23-scenarios/fits.csv"));
        ToDoubleFunction<String> total =
                column -> fits.stream().mapToDouble(row -> row.number(column)).sum();
        Benchmarks.print(
                "%nThe 23 scenarios on two threads, whole process (target: about 60 s, with a bulk ESS of 400 in each fit)");
        Benchmarks.print(
                "%.0f fits in %.1f s; %.0f failed, %.0f did not converge; lowest bulk ESS %.0f",
                total.applyAsDouble("fits"),
                seconds,
                total.applyAsDouble("failed"),
                total.applyAsDouble("unconverged"),
                fits.stream().mapToDouble(row -> row.number("ess")).min().orElseThrow());
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Runs a command, and gives its standard output. */
    static String output(String... command) throws IOException, InterruptedException {
        Path errors = Files.createDirectories(SCRATCH).resolve("errors.log");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + Files.readString(errors));
        }
        return out.strip();
    }

    private static double medianSeconds(int runs, String... command) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            output(command);
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }
}
