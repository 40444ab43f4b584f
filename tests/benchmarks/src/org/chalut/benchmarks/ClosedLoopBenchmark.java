package org.chalut.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.store.ResultStore;
import org.chalut.model.cohort.internal.LaurecShepherd;
import org.chalut.stock.cod.internal.NorthSeaCod;
import org.chalut.strategy.standard.internal.Mixed;
import org.chalut.study.management.internal.YearlyLoop;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;

/** The experiment of Pelletier (1991, chapter 5), through the engine: journal, summary and stored result included. */
final class ClosedLoopBenchmark {
    private static final int REPEATS = 3;
    private static final int ASSESSMENTS_OF_RUN = 11 * 20;

    private final LongAdder inside = new LongAdder();
    private final LongAdder fits = new LongAdder();
    private final Registry registry = new Registry(
            List.of(),
            List.of(contribution("laurec-shepherd", Timed::new)),
            List.of(),
            List.of(contribution("closed-loop", YearlyLoop::new)),
            List.of(contribution("mixed", Mixed::new)),
            List.of(contribution("cod", NorthSeaCod::new)));

    private ClosedLoopBenchmark() {}

    /** The tuned VPA, with a clock around each of its runs. */
    private final class Timed implements DirectModel<LaurecShepherd.Settings> {
        private final LaurecShepherd model = new LaurecShepherd();

        @Override
        public Class<LaurecShepherd.Settings> settings() {
            return model.settings();
        }

        @Override
        public List<Input> inputs() {
            return model.inputs();
        }

        @Override
        public Set<String> produces() {
            return model.produces();
        }

        @Override
        public Result run(Inputs inputs, LaurecShepherd.Settings settings, RunContext context) {
            long start = System.nanoTime();
            try {
                return model.run(inputs, settings, context);
            } finally {
                inside.add(System.nanoTime() - start);
                fits.increment();
            }
        }
    }

    private record Timing(double seconds, double assessing) {}

    private static <T> Contribution<T> contribution(String id, Supplier<T> instance) {
        return new Contribution<>(id, id, "", "benchmark", "0", instance);
    }

    private Timing time(int runs, int threads) {
        Stock stock =
                Edits.addStock(Edits.newProject("p"), registry.stock("cod").orElseThrow(), registry);
        stock.getAnalyses().retainAll(List.of(stock.getAnalyses().getFirst()));
        Analysis study = Edits.addAnalysis(stock, "closed-loop", "Study", registry);
        Stream.of(
                        "runs=" + runs,
                        "strategy.1.rules=mixed",
                        "strategy.1.vary=lambda",
                        "strategy.1.values=0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1",
                        "truth.biology-years=1",
                        "assessment.biology-years=1",
                        "assessment.window=10",
                        "assessment.set=tol=0.001")
                .map(Assignment::parse)
                .forEach(setting -> Edits.set(study, setting.name(), setting.value()));
        Runner runner = new Runner(Plan.of(StockSnapshot.of(stock, registry), registry), threads, RunListener.NONE);
        inside.reset();
        fits.reset();
        long start = System.nanoTime();
        Outcome outcome = runner.run(
                        List.of(study.getId()), true, new ResultStore(ProcessBenchmark.SCRATCH.resolve("loop.results")))
                .getLast();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!(outcome instanceof Outcome.Ran) || fits.sum() < (long) runs * ASSESSMENTS_OF_RUN) {
            throw new IllegalStateException("The study did not run in full: " + outcome);
        }
        return new Timing(seconds, inside.sum() / 1e9);
    }

    /** In a Java of its own, which has the collector of the command line and a small heap. */
    static void run() throws IOException, InterruptedException {
        Benchmarks.print(
                "%n%s",
                ProcessBenchmark.output(
                        ProcessBenchmark.java(),
                        "-XX:+UseSerialGC",
                        "-Xms256m",
                        "-Xmx256m",
                        "-Dchalut.root=" + Benchmarks.ROOT,
                        "-Dchalut.reference=" + Benchmarks.REFERENCE,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ClosedLoopBenchmark.class.getName()));
    }

    public static void main(String[] arguments) {
        ClosedLoopBenchmark benchmark = new ClosedLoopBenchmark();
        benchmark.time(100, 1);
        List<Timing> one = new ArrayList<>();
        List<Timing> two = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            one.add(benchmark.time(100, 1));
            two.add(benchmark.time(100, 2));
        }
        Function<List<Timing>, Timing> median = all -> all.stream()
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(REPEATS / 2);
        Timing single = median.apply(one);
        Timing both = median.apply(two);
        Benchmarks.print(
                "The closed loop: 11 values of lambda x 100 runs x 20 years, in a heap of %d MB, median of %d",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getMax() >> 20, REPEATS);
        Benchmarks.print(
                "One thread: %.1f s, %.2f times its 22000 assessments (%.1f s) (target: at most 1.5)",
                single.seconds(), single.seconds() / single.assessing(), single.assessing());
        Benchmarks.print(
                "Two threads: %.1f s (target: about 10 s), %.2f times as fast (target: at least 1.7)",
                both.seconds(), single.seconds() / both.seconds());
        Timing large = benchmark.time(1000, 2);
        Benchmarks.print(
                "1000 runs on two threads, in the same heap: %.1f s, %.1f times 100 runs (linear: 10)",
                large.seconds(), large.seconds() / both.seconds());
    }
}
