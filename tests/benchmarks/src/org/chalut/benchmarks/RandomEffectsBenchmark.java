package org.chalut.benchmarks;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.estimator.standard.internal.Laplace;
import org.chalut.estimator.standard.internal.Nuts;
import org.chalut.stock.hake.internal.SyntheticHake;

/**
 * The simulated hake stock with its 122 random effects, under the likelihood that its lengths were drawn from. Trends in
 * catchability are held at none. So that there is one optimum to compare, two things are held at their truth: the curve
 * of UP08, which has no lengths, and the range of UP09, which its discarding hides.
 */
final class RandomEffectsBenchmark {
    private static final List<Assignment> TRUTH = Stream.of(
                    "K=0.124", "sigmaR.biscay-shelf=0.3", "sigmaR.celtic-shelf=0.3", "sigmaQ=0.1")
            .map(Assignment::parse)
            .toList();

    private RandomEffectsBenchmark() {}

    private static LengthCase hake() {
        return LengthCase.hake(
                SyntheticHake.datasetsWithProcessError(1),
                "recruitment=random",
                "drift=random",
                "variances=explicit",
                "compositions=multinomial",
                "fix=*.UP08,SR.UP09,drift.*",
                "parameter.4.name=SR.UP09",
                "parameter.4.value=6",
                "parameter.2.name=L50.UP08",
                "parameter.2.value=28",
                "parameter.3.name=SR.UP08",
                "parameter.3.value=8");
    }

    private static void recovery(Fit fit) {
        Benchmarks.print(
                "%-22s %8s %9s %9s %9s  %s",
                "", "truth", "estimate", "2.5 %", "97.5 %", fit.converged() ? "converged" : "NOT converged");
        for (Assignment truth : TRUTH) {
            Benchmarks.print(
                    "%-22s %8s %9.4f %9.4f %9.4f",
                    truth.name(),
                    truth.value(),
                    fit.estimate(truth.name()),
                    fit.quantile(truth.name(), 0.025),
                    fit.quantile(truth.name(), 0.975));
        }
    }

    static void laplace() throws IOException, InterruptedException {
        LengthCase hake = hake();
        double before = LengthBenchmark.cpuSeconds();
        Fit fit = hake.fit(new Laplace(), 1);
        double seconds = LengthBenchmark.cpuSeconds() - before;
        Result.Builder result = Result.builder();
        fit.addTo(result);
        double marginal =
                result.build().table("convergence").column("log-likelihood").number(0);
        Benchmarks.print(
                "%nLaplace's approximation over 122 random effects: %.0f CPU seconds with all standard errors",
                seconds);
        recovery(fit);
        if (SamplerBenchmark.hasPackages("TMB", "RcppEigen")) {
            hake.write(LengthBenchmark.FOLDER, fit);
            Map<String, Double> tmb = LengthCase.tmb(LengthBenchmark.FOLDER);
            Benchmarks.print("%-38s %14s %14s %7s", "against TMB (target: a ratio of 1)", "TMB", "Chalut", "ratio");
            LengthBenchmark.row("fit, s (TMB's with no standard errors)", tmb.get("fit-seconds"), seconds);
            Benchmarks.print(
                    "%-38s %14.4f %14.4f", "log likelihood at Chalut's optimum", tmb.get("at-optimum"), marginal);
            Benchmarks.print("%-38s %14.4f %14.4f", "at each one's own optimum", tmb.get("optimum"), marginal);
        }
    }

    static void nuts() {
        double before = LengthBenchmark.cpuSeconds();
        Fit fit = hake().fit(new Nuts(), Runtime.getRuntime().availableProcessors(), "warm-up=300", "draws=1000");
        Benchmarks.print(
                "%nNUTS over 122 random effects: %d draws in %.0f CPU seconds",
                fit.draws("K").length, LengthBenchmark.cpuSeconds() - before);
        recovery(fit);
        Result.Builder result = Result.builder();
        fit.addTo(result);
        Table table = result.build().table("parameters");
        Axis names = table.axes().getFirst();
        IntStream worst = IntStream.range(0, table.size())
                .filter(row -> !table.column("ess").isMissing(row))
                .boxed()
                .sorted(Comparator.comparingDouble(table.column("ess")::number))
                .limit(2)
                .mapToInt(Integer::intValue);
        IntStream.concat(TRUTH.stream().mapToInt(truth -> names.positionOf(truth.name())), worst)
                .forEach(row -> Benchmarks.print(
                        "%-44s ESS %6.0f, R-hat %.3f",
                        names.key(row),
                        table.column("ess").number(row),
                        table.column("rhat").number(row)));
        Table run = result.build().table("convergence");
        run.columns().forEach(column -> Benchmarks.print("%s: %s", column.name(), column.text(0)));
    }
}
