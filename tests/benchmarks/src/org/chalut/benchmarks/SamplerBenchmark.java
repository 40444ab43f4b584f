package org.chalut.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.testing.Row;

/** The lowest effective sample size for each CPU second, beside that of JAGS and of Stan, by one estimator. */
final class SamplerBenchmark {
    static final int CHAINS = 4;

    private static final Path PEERS = Benchmarks.ROOT.resolve("tests/benchmarks/peers");
    private static final Path DRAWS = ProcessBenchmark.SCRATCH.resolve("draws.bin");
    private static final int DEFAULT_DRAWS = 2000;
    private static final int LONG_DRAWS = 20_000;

    /** A reference case, and the iterations of each JAGS chain in the run behind its reference posterior. */
    private record Case(String name, int iterations) {}

    private static final List<Case> CASES = List.of(
            new Case("octopus-model1", 100_000),
            new Case("octopus-model2", 40_000),
            new Case("octopus-model3", 12_000),
            new Case("historical-balanced", 60_000),
            new Case("historical-no-recruitment", 20_000));

    private SamplerBenchmark() {}

    static boolean hasPackages(String... names) throws InterruptedException {
        try {
            ProcessBenchmark.output(
                    "Rscript",
                    "-e",
                    Stream.of(names).map(name -> "library(" + name + ")").collect(Collectors.joining(";")));
            return true;
        } catch (IOException absent) {
            Benchmarks.print(
                    "%nSkipped: install r-base-core and r-cran-%s.",
                    String.join(", r-cran-", names).toLowerCase(Locale.ROOT));
            return false;
        }
    }

    static void againstJags() throws IOException, InterruptedException {
        if (!hasPackages("rjags", "coda")) {
            return;
        }
        Benchmarks.print(
                "%nLowest ESS per CPU second against JAGS (target: a ratio of 5 on model 1, and of 10 on the others)");
        Benchmarks.print(
                "%-26s %8s %14s %7s %14s %7s",
                "case", "JAGS", DEFAULT_DRAWS + " draws", "ratio", LONG_DRAWS + " draws", "ratio");
        for (Case one : CASES) {
            Path out = ProcessBenchmark.SCRATCH.resolve("jags");
            ProcessBenchmark.output(
                    "Rscript",
                    Benchmarks.REFERENCE
                            .resolve("../peers/jags/run-depletion.R")
                            .normalize()
                            .toString(),
                    Benchmarks.REFERENCE.resolve("depletion/sim-" + one.name()).toString(),
                    out.toString(),
                    Integer.toString(one.iterations()));
            double jags = Row.read(out.resolve("run.csv")).stream()
                    .filter(row -> row.text("key").equals("min_ess_per_cpu_second"))
                    .findFirst()
                    .orElseThrow()
                    .number("value");
            double brief = chalut(one.name(), DEFAULT_DRAWS);
            double lengthy = chalut(one.name(), LONG_DRAWS);
            Benchmarks.print(
                    "%-26s %8.0f %14.0f %7.1f %14.0f %7.1f",
                    one.name(), jags, brief, brief / jags, lengthy, lengthy / jags);
        }
    }

    static void againstStan() throws IOException, InterruptedException {
        if (!hasPackages("rstan", "coda")) {
            return;
        }
        String[] said = ProcessBenchmark.output(
                        "Rscript",
                        PEERS.resolve("stan.R").toString(),
                        PEERS.resolve("pooled.stan").toString(),
                        Benchmarks.REFERENCE
                                .resolve("depletion/sim-octopus-model2/data.csv")
                                .toString(),
                        DRAWS.toString(),
                        Integer.toString(CHAINS),
                        Integer.toString(DEFAULT_DRAWS))
                .lines()
                .toList()
                .getLast()
                .split(" ");
        double stan = lowestEss(DEFAULT_DRAWS) / Double.parseDouble(said[0]);
        double ours = chalut("octopus-model3", DEFAULT_DRAWS);
        Benchmarks.print("%nLowest ESS per CPU second against Stan, on octopus-model3 with %d draws", DEFAULT_DRAWS);
        Benchmarks.print(
                "Stan %.0f (its median q is %s), Chalut %.0f: a ratio of %.1f", stan, said[1], ours, ours / stan);
    }

    /** A fit in a new JVM, so that compiling the sampler to machine code counts too. */
    private static double chalut(String name, int draws) throws IOException, InterruptedException {
        String seconds = ProcessBenchmark.output(
                ProcessBenchmark.java(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SamplerRun.class.getName(),
                Benchmarks.REFERENCE.resolve("depletion").toString(),
                name,
                Integer.toString(draws),
                DRAWS.toString());
        return lowestEss(draws) / Double.parseDouble(seconds);
    }

    private static double lowestEss(int draws) throws IOException, InterruptedException {
        return Double.parseDouble(ProcessBenchmark.output(
                "Rscript",
                PEERS.resolve("ess.R").toString(),
                DRAWS.toString(),
                Integer.toString(CHAINS),
                Integer.toString(draws)));
    }
}
