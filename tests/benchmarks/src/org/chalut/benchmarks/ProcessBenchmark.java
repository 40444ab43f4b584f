package org.chalut.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** The wall time of whole commands, beside that of a JVM that does nothing. */
final class ProcessBenchmark {
    private static final int WARM_UPS = 3;
    private static final int RUNS = 11;

    private ProcessBenchmark() {}

    static void run() throws IOException, InterruptedException {
        String out = Benchmarks.ROOT.resolve("tests/benchmarks/target/fit").toString();
        String index =
                Benchmarks.REFERENCE.resolve("xsa/plaice-7e-2024/index.dat").toString();
        double bare = medianSeconds(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
        double fit = medianSeconds(Benchmarks.ROOT.resolve("chalut").toString(), "fit", "xsa", index, "--out", out);
        Benchmarks.print("%nWhole process, median of %d (target: about 1.5 s)", RUNS);
        Benchmarks.print("./chalut fit xsa: %.2f s, %.0f times java -version (%.3f s)", fit, fit / bare, bare);
    }

    private static double medianSeconds(String... command) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = -WARM_UPS; run < RUNS; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (process.waitFor() != 0) {
                throw new IOException(String.join(" ", command) + " failed.");
            }
            seconds[Math.max(0, run)] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
