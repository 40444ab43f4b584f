package org.chalut.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.estimator.standard.internal.MaximumLikelihood;
import org.chalut.numerics.Tape;
import org.chalut.stock.hake.internal.SyntheticHake;

/** The length-structured model beside TMB, and at a large size. Times are CPU times of the whole process, unless called elapsed. */
final class LengthBenchmark {
    static final Path FOLDER = Benchmarks.ROOT.resolve(".build/tmb");

    private LengthBenchmark() {}

    /** With the compiler's threads and the collector's. */
    static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    private static double seconds(Runnable work) {
        double before = cpuSeconds();
        work.run();
        return cpuSeconds() - before;
    }

    /** The least of five timings of so many evaluations, each at a new point, so that nothing is reused. */
    private static double millis(Problem problem, double[] point, boolean withGradient, int count) {
        Tape tape = problem.tape(problem.logLikelihood());
        double[] gradient = new double[point.length];
        return IntStream.range(0, 5)
                .mapToDouble(round -> 1000
                        * seconds(() -> IntStream.range(0, count).forEach(i -> {
                            tape.evaluate(Arrays.stream(point)
                                    .map(value -> value * (1 + 1e-7 * (i + 1)))
                                    .toArray());
                            if (withGradient) {
                                tape.gradient(0, gradient);
                            }
                        }))
                        / count)
                .min()
                .orElseThrow();
    }

    private static double logLikelihood(Problem problem, double[] point) {
        Tape tape = problem.tape(problem.logLikelihood());
        tape.evaluate(point);
        return tape.value(0);
    }

    static void againstTmb() throws IOException, InterruptedException {
        LengthCase hake = LengthCase.hake(SyntheticHake.datasets(1));
        Fit[] fit = new Fit[1];
        double[] fits = IntStream.range(0, 4)
                .mapToDouble(i -> seconds(() -> fit[0] = hake.fit(new MaximumLikelihood(), 1, "starts=1")))
                .toArray();
        Problem problem = hake.problem();
        double[] best = problem.parameters().stream()
                .mapToDouble(one -> LengthCase.estimate(fit[0], one))
                .toArray();
        double value = millis(problem, best, false, 1000);
        double both = millis(problem, best, true, 1000);
        double warm = Arrays.stream(fits).min().orElseThrow();
        Benchmarks.print(
                "%nThe 86-parameter length model: a value takes %.3f ms, and with its gradient %.2f values (target: at most 4)",
                value, both / value);
        if (!SamplerBenchmark.hasPackages("TMB", "RcppEigen")) {
            return;
        }
        hake.write(FOLDER, fit[0]);
        Map<String, Double> tmb = LengthCase.tmb(FOLDER);
        Benchmarks.print("%-38s %14s %14s %7s", "against TMB (target: a ratio of 3)", "TMB", "Chalut", "ratio");
        row("value, ms", tmb.get("value-ms"), value);
        row("value and gradient, ms", tmb.get("gradient-ms"), both);
        row("fit and Hessian, s", tmb.get("fit-seconds"), warm);
        row("the same, first in a new JVM, s", tmb.get("fit-seconds"), fits[0]);
        double start = logLikelihood(
                problem,
                problem.parameters().stream().mapToDouble(Parameter::start).toArray());
        double top = logLikelihood(problem, best);
        Benchmarks.print("%-38s %14.4f %14.4f", "log likelihood at the start", tmb.get("at-start"), start);
        Benchmarks.print("%-38s %14.4f %14.4f", "at Chalut's optimum", tmb.get("at-optimum"), top);
        Benchmarks.print("%-38s %14.4f %14.4f", "at each one's own optimum", tmb.get("optimum"), top);
        if (!fit[0].converged()
                || Math.abs(tmb.get("at-start") / start - 1) + Math.abs(tmb.get("at-optimum") / top - 1) > 1e-6) {
            throw new IllegalStateException("The fit has not converged, or the two objectives differ.");
        }
    }

    static void row(String what, double theirs, double ours) {
        Benchmarks.print("%-38s %14.3f %14.3f %7.1f", what, theirs, ours, theirs / ours);
    }

    static void atScale() {
        Problem small = LengthCase.hake(SyntheticHake.datasets(1)).problem();
        LengthCase large = LargeStock.simulate();
        Problem problem = large.problem();
        double[] start =
                problem.parameters().stream().mapToDouble(Parameter::start).toArray();
        double base = millis(
                small, small.parameters().stream().mapToDouble(Parameter::start).toArray(), true, 1000);
        double both = millis(problem, start, true, 20);
        long before = heapInUse();
        Tape tape = problem.tape(problem.logLikelihood());
        tape.evaluate(start);
        double megabytes = (heapInUse() - before) / 1e6;
        int threads = Runtime.getRuntime().availableProcessors();
        long began = System.nanoTime();
        Fit fit = large.fit(new MaximumLikelihood(), threads, "starts=1");
        Benchmarks.print(
                "%n1 cm classes, 12 zones and 40 years: %d observations, and a log likelihood of %.0f at the start",
                problem.observations(), tape.value(0));
        Benchmarks.print(
                "value and gradient %.1f ms: %.0f times the small model's, for 17.6 times the cells; %.0f MB a thread",
                both, both / base, megabytes);
        Benchmarks.print(
                "fit of %d parameters, with all standard errors: %.0f s elapsed on %d threads, %s, K = %.4f (truly %s)",
                problem.parameters().stream()
                        .filter(one -> one.kind() != Parameter.Kind.FIXED)
                        .count(),
                (System.nanoTime() - began) / 1e9,
                threads,
                fit.converged() ? "converged" : "NOT converged",
                fit.estimate("K"),
                LargeStock.K);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
