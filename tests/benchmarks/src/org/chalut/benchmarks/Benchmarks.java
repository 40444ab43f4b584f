package org.chalut.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.chalut.testing.Row;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints each as a ratio to its baseline. */
public final class Benchmarks {
    static final Path ROOT = Path.of(System.getProperty("chalut.root"));
    static final Path REFERENCE = Path.of(System.getProperty("chalut.reference"));

    private Benchmarks() {}

    public static void main(String[] names) throws RunnerException, IOException, InterruptedException {
        Predicate<String> wanted = name -> names.length == 0 || List.of(names).contains(name);
        print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        boolean hasReference = Files.isDirectory(REFERENCE);
        if (!hasReference) {
            print(
                    "The reference data are not at %s, so only the simulated stocks are run. Set CHALUT_REFERENCE.",
                    REFERENCE);
        }
        if (hasReference && wanted.test("xsa")) {
            againstFlxsa();
        }
        if (wanted.test("scaling")) {
            scaling();
        }
        if (hasReference && wanted.test("process")) {
            ProcessBenchmark.fit();
        }
        if (wanted.test("import")) {
            ProcessBenchmark.imports();
        }
        if (wanted.test("scenarios")) {
            ProcessBenchmark.scenarios();
        }
        if (hasReference && wanted.test("propagation")) {
            PropagationBenchmark.run();
        }
        if (wanted.test("loop")) {
            ClosedLoopBenchmark.run();
        }
        if (wanted.test("tmb")) {
            LengthBenchmark.againstTmb();
        }
        if (wanted.test("laplace")) {
            RandomEffectsBenchmark.laplace();
        }
        if (wanted.test("length-nuts")) {
            RandomEffectsBenchmark.nuts();
        }
        if (wanted.test("large")) {
            LengthBenchmark.atScale();
        }
        if (hasReference && wanted.test("jags")) {
            SamplerBenchmark.againstJags();
        }
        if (hasReference && wanted.test("stan")) {
            SamplerBenchmark.againstStan();
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static void againstFlxsa() throws RunnerException {
        print("%nXSA against the stated time of FLXSA's compiled core (target: a ratio of at most 0.2)");
        print("%-40s %10s %8s %10s %7s", "run", "ms", "error", "FLXSA ms", "ratio");
        for (Row peer : Row.read(REFERENCE.resolve("xsa/peer-timings.csv"))) {
            String run = peer.text("stock") + "/" + peer.text("run");
            RunResult result =
                    new Runner(options(XsaBenchmark.class).param("run", run).build()).runSingle();
            double millis = result.getPrimaryResult().getScore();
            double baseline = peer.number("ms_native_core");
            print(
                    "%-40s %10.3f %8.3f %10.2f %7.3f",
                    run, millis, result.getPrimaryResult().getScoreError(), baseline, millis / baseline);
        }
    }

    private static void scaling() throws RunnerException {
        print("%nXSA at ten times the size, on simulated stocks (proportional cost: a ratio of at most 10)");
        print("%-22s %10s %11s %10s %13s", "years x ages x fleets", "ms", "time ratio", "KB", "memory ratio");
        List<RunResult> results =
                new ArrayList<>(new Runner(options(ScalingBenchmark.class).build()).run());
        ToDoubleFunction<RunResult> bytes =
                result -> result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
        RunResult base = results.getFirst();
        for (RunResult result : results) {
            double millis = result.getPrimaryResult().getScore();
            print(
                    "%-22s %10.3f %11.1f %10.0f %13.1f",
                    result.getParams().getParam("size"),
                    millis,
                    millis / base.getPrimaryResult().getScore(),
                    bytes.applyAsDouble(result) / 1024,
                    bytes.applyAsDouble(result) / bytes.applyAsDouble(base));
        }
    }
}
