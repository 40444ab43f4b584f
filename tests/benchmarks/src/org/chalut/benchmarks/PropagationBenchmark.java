package org.chalut.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Roles;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.data.Importing;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.project.UncertainPart;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.Step;
import org.chalut.engine.store.ResultStore;
import org.chalut.importer.lowestoft.internal.LowestoftImporter;
import org.chalut.model.advice.internal.Forecast;
import org.chalut.model.advice.internal.ForecastSettings;
import org.chalut.model.advice.internal.PerRecruit;
import org.chalut.model.cohort.internal.Xsa;
import org.chalut.model.cohort.internal.XsaSettings;
import org.chalut.study.uncertainty.internal.Propagation;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;

/** Monte Carlo through XSA, per recruit and forecast on western Channel plaice, beside as many bare runs of the three. */
final class PropagationBenchmark {
    private static final int REPLICATES = 10_000;
    private static final int REPEATS = 3;
    private static final String[] XSA = {"qage=6", "maxit=100", "fbar=3-6"};

    private final Registry registry = new Registry(
            List.of(contribution("lowestoft", LowestoftImporter::new)),
            List.of(
                    contribution("xsa", Xsa::new),
                    contribution("per-recruit", PerRecruit::new),
                    contribution("forecast", Forecast::new)),
            List.of(),
            List.of(contribution("propagation", Propagation::new)),
            List.of(),
            List.of());
    private final ImportOutcome plaice = Importing.read(
            List.of(Benchmarks.REFERENCE.resolve("xsa/plaice-7e-2024/index.dat")),
            ImportOptions.NONE,
            List.of(),
            registry);

    private PropagationBenchmark() {}

    private static <T> Contribution<T> contribution(String id, Supplier<T> instance) {
        return new Contribution<>(id, id, "", "benchmark", "0", instance);
    }

    static void run() {
        PropagationBenchmark benchmark = new PropagationBenchmark();
        benchmark.bare(REPLICATES / 4);
        benchmark.study(REPLICATES / 4, 2, RunListener.NONE);
        double[][] seconds = new double[3][REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            seconds[0][i] = seconds(() -> benchmark.bare(REPLICATES));
            seconds[1][i] = seconds(() -> benchmark.study(REPLICATES, 1, RunListener.NONE));
            seconds[2][i] = seconds(() -> benchmark.study(REPLICATES, 2, RunListener.NONE));
        }
        double[] median = Stream.of(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[REPEATS / 2])
                .toArray();
        Benchmarks.print(
                "%nPropagation: %d replicates of XSA, per recruit and forecast (medians of %d)", REPLICATES, REPEATS);
        Benchmarks.print(
                "bare runs %.2f s; one thread %.2f s, %.2f times those (target: at most 1.5)",
                median[0], median[1], median[1] / median[0]);
        Benchmarks.print(
                "two threads %.2f s, %.2f times as fast as one (target: at least 1.7)",
                median[2], median[1] / median[2]);
        benchmark.memory(REPLICATES);
        benchmark.memory(10 * REPLICATES);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** The heap that is still in use as the last replicate ends, over eight bytes for each figure of each replicate. */
    private void memory(int replicates) {
        long before = liveBytes();
        long[] atTheEnd = new long[1];
        Result result = study(replicates, 2, new RunListener() {
            @Override
            public void progress(Step step, double fraction) {
                if (fraction == 1 && step.analysis().method().equals("propagation")) {
                    atTheEnd[0] = liveBytes();
                }
            }
        });
        Axis outputs = result.table("mean-cv").axis("output");
        int figures = IntStream.range(0, outputs.size())
                .map(i -> result.table(outputs.key(i)).size())
                .sum();
        double kept = 8.0 * figures * replicates;
        Benchmarks.print(
                "%d replicates of %d figures: %.1f MB live, %.2f times the %.1f MB of the kept outputs",
                replicates, figures, (atTheEnd[0] - before) / 1e6, (atTheEnd[0] - before) / kept, kept / 1e6);
    }

    private void bare(int count) {
        Inputs data = Inputs.byRole(
                plaice.datasets().stream().map(ImportedDataset::dataset).toList());
        XsaSettings xsa = Schema.of(XsaSettings.class).parse(XSA);
        PerRecruit.Settings perRecruit = Schema.of(PerRecruit.Settings.class).parse();
        ForecastSettings forecast = Schema.of(ForecastSettings.class).parse();
        for (int i = 0; i < count; i++) {
            Inputs assessed =
                    Inputs.NONE.withResults("assessment", List.of(new Xsa().run(data, xsa, RunContext.QUIET)));
            Result points = new PerRecruit().run(assessed, perRecruit, RunContext.QUIET);
            new Forecast()
                    .run(assessed.withResults("reference-points", List.of(points)), forecast, RunContext.QUIET)
                    .table("options");
        }
    }

    /** Every catch, index and weight errs on its own, and M by age. */
    private Result study(int replicates, int threads, RunListener listener) {
        Stock stock = Edits.addStock(Edits.newProject("p"), "Plaice");
        plaice.mergeInto(stock);
        Analysis xsa = Edits.addAnalysis(stock, "xsa", "xsa", registry);
        Stream.of(XSA).map(Assignment::parse).forEach(setting -> Edits.set(xsa, setting.name(), setting.value()));
        Stream.of("per-recruit", "forecast", "propagation")
                .forEach(method -> Edits.addAnalysis(stock, method, method, registry));
        Analysis study = stock.getAnalyses().getLast();
        Edits.set(study, "methods", "monte-carlo");
        Edits.set(study, "replicates", Integer.toString(replicates));
        for (UncertainPart part : UncertainPart.of(stock, registry)) {
            if (part.name().matches("(catch-numbers|catch-weights|stock-weights|fleet-catch/.*)")) {
                part.set(List.of(new Assignment("cv", "0.1")));
            } else if (part.name().equals(Roles.NATURAL_MORTALITY.id())) {
                part.set(List.of(new Assignment("cv", "0.1"), new Assignment("shared", Axis.YEAR)));
            }
        }
        Runner runner = new Runner(Plan.of(StockSnapshot.of(stock, registry), registry), threads, listener);
        Outcome outcome = runner.run(
                        List.of(study.getId()),
                        true,
                        new ResultStore(ProcessBenchmark.SCRATCH.resolve("propagation.results")))
                .getLast();
        if (outcome instanceof Outcome.Failed failed) {
            throw failed.refusal();
        }
        return ((Outcome.Ran) outcome).stored().result();
    }
}
