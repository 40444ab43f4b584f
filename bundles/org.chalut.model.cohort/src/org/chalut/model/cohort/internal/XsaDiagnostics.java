package org.chalut.model.cohort.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** What a finished XSA says of its fleets: catchability, residuals, and who decides the last year's survivors. */
final class XsaDiagnostics {
    /** A fishery whose last catch is under this share of its lowest recent one may have been nearly closed. */
    private static final double NEARLY_CLOSED = 0.5;

    private XsaDiagnostics() {}

    static void addTo(Result.Builder result, XsaFit fit, Findings findings) {
        addCatchability(result, fit, findings);
        addWeights(result, fit);
        checkLastYear(fit, findings);
        int cells = fit.data().cells();
        double[] residuals = TuningDiagnostics.missing(fit.fleets().size() * cells);
        for (XsaIndex index : fit.indices()) {
            for (int i = 0; i < index.cells.length; i++) {
                residuals[index.fleet * cells + index.cells[i]] =
                        index.estimate[i] - fit.cohorts().logNumbers[index.cells[i]];
            }
        }
        TuningDiagnostics.addResiduals(result, fit.data(), fit.fleets(), residuals);
    }

    private static void addCatchability(Result.Builder result, XsaFit fit, Findings findings) {
        Axis ages = TuningDiagnostics.trueAges(fit.data());
        Function<ToDoubleFunction<XsaIndex>, double[]> each = value -> {
            double[] values = TuningDiagnostics.missing(fit.fleets().size() * ages.size());
            fit.indices().forEach(index -> values[index.fleet * ages.size() + index.age] = value.applyAsDouble(index));
            return values;
        };
        result.table(
                Section.DIAGNOSTICS,
                "catchability",
                "Catchability",
                Table.of(
                        List.of(TuningDiagnostics.fleetAxis(fit.fleets()), ages),
                        Column.of("q", "", each.apply(XsaIndex::q)).titled("Catchability"),
                        Column.of("se", "", each.apply(XsaIndex::se)).titled("Log standard error"),
                        Column.of("years", "", each.apply(index -> index.cells.length))
                                .titled("Years"),
                        Column.of("intercept", "", each.apply(XsaIndex::intercept))
                                .titled("Intercept"),
                        Column.of("slope", "", each.apply(XsaIndex::slope)).titled("Slope")));
        for (XsaIndex index : fit.indices()) {
            if (index.slope() < 0) {
                findings.warning(
                        Place.setting("rage"),
                        name(fit, index) + " falls as the stock grows: its power model has a negative slope.",
                        "Trim that age from the fleet, or lower rage.");
            } else if (fit.wantsPower(index) && !index.canHaveSlope()) {
                findings.note(
                        Place.setting("rage"),
                        name(fit, index) + " has fewer than five years, so it keeps a constant catchability.",
                        "");
            }
        }
    }

    /**
     * Shrinkage to the mean F takes the last year's fishing to be like that of the years before. This is judged from the
     * catches, as the estimate of F has itself been shrunk.
     */
    private static void checkLastYear(XsaFit fit, Findings findings) {
        XsaCohorts cohorts = fit.cohorts();
        int earlier = Math.min(fit.settings().shrinkage().years(), cohorts.years - 1);
        IntToDoubleFunction caught =
                year -> Arrays.stream(cohorts.catches, year * cohorts.ages, (year + 1) * cohorts.ages)
                        .sum();
        double last = caught.applyAsDouble(cohorts.years - 1);
        double before = IntStream.range(cohorts.years - 1 - earlier, cohorts.years - 1)
                .mapToDouble(caught)
                .min()
                .orElseThrow();
        int year = fit.data().years().last();
        String remedy = "Compare with an assessment that ends in " + (year - 1) + ".";
        if (last == 0) {
            findings.warning(
                    Place.WHOLE,
                    "Nothing was caught in " + year + ". The survivors are not shrunk to a mean F, and rest on the"
                            + " indices alone.",
                    remedy);
        } else if (fit.settings().shrinkage().toMeanF() && last < NEARLY_CLOSED * before) {
            findings.warning(
                    Place.setting("fse"),
                    "The numbers caught in " + year + " are only " + Numbers.rounded(100 * last / before, 2)
                            + " % of the lowest of the " + earlier + " years before. If fishing was cut, shrinkage to"
                            + " their mean F makes the stock far too small.",
                    "Weaken the shrinkage with a large fse. " + remedy);
        }
    }

    private static String name(XsaFit fit, XsaIndex index) {
        return "The index of " + fit.fleets().get(index.fleet).name() + " at age "
                + fit.data().ageOf(index.age);
    }

    /** The share of each fleet, and of each shrinkage, in the estimate of the cohorts that end in the last year. */
    private static void addWeights(Result.Builder result, XsaFit fit) {
        XsaCohorts cohorts = fit.cohorts();
        Axis ages = TuningDiagnostics.trueAges(fit.data());
        int fleets = fit.fleets().size();
        int youngest = cohorts.terminal.length - 1;
        double[][] weights = new double[fleets + 2][ages.size()];
        for (XsaIndex index : fit.indices()) {
            for (int i = 0; i < index.cells.length; i++) {
                if (youngest - index.cohort[i] < ages.size()) {
                    weights[index.fleet][youngest - index.cohort[i]] +=
                            index.weight[i] * cohorts.unfishedShare[index.cells[i]];
                }
            }
        }
        for (int age = 0; age < ages.size(); age++) {
            fit.addShrinkage(
                    youngest - age,
                    (cohort, value, weight) -> weights[fleets][youngest - cohort] = weight,
                    (cohort, value, weight) -> weights[fleets + 1][youngest - cohort] = weight);
            double total = 0;
            for (double[] source : weights) {
                total += source[age];
            }
            for (double[] source : weights) {
                source[age] /= total;
            }
        }
        List<String> sources =
                new ArrayList<>(fit.fleets().stream().map(Fleet::name).toList());
        sources.addAll(List.of("(shrinkage to mean F)", "(shrinkage to mean N)"));
        String title = "Weights in the survivors of " + fit.data().years().last();
        result.table(
                Section.SUPPORT,
                "survivor-weights",
                title,
                Table.of(
                        List.of(Axis.labels("source", sources), ages),
                        Column.of(
                                "weight",
                                "",
                                Stream.of(weights)
                                        .flatMapToDouble(Arrays::stream)
                                        .toArray())));
        double[] x = IntStream.rangeClosed(ages.first(), ages.last())
                .asDoubleStream()
                .toArray();
        List<Series> bars = IntStream.range(0, weights.length)
                .filter(source -> Arrays.stream(weights[source]).anyMatch(weight -> weight > 0))
                .mapToObj(source -> Series.of(Series.Mark.BARS, sources.get(source), x, weights[source]))
                .toList();
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "survivor-weights",
                        title,
                        Scale.of("Age", ""),
                        Scale.of("Share of the weight", "").fromZero(),
                        bars));
    }
}
