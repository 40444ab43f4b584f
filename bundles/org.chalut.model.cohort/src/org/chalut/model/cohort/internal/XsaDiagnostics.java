package org.chalut.model.cohort.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** What a finished XSA says of its fleets: catchability, residuals, and who decides the last year's survivors. */
final class XsaDiagnostics {
    /** A last year whose fishing differs from the recent mean by more than this factor. */
    private static final double SUDDEN = 2;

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
        FittedIndex.addTo(
                result,
                fit.indices().stream()
                        .map(index -> TuningDiagnostics.fittedIndex(
                                        fit.data(),
                                        fit.fleets().get(index.fleet),
                                        index.cells,
                                        cell -> index.fitted(cell, fit.cohorts()))
                                .observedIn(Roles.FLEET_CATCH, ""))
                        .toList());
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

    /** Shrinkage to the mean F takes the last year's fishing to be like that of the years before. */
    private static void checkLastYear(XsaFit fit, Findings findings) {
        int year = fit.data().years().last();
        int earlier = Math.min(fit.settings().shrinkage().years(), fit.cohorts().years - 1);
        double change = changeInFishing(fit, earlier);
        String remedy = "Compare with years=" + fit.data().years().first() + "-" + (year - 1)
                + ", and give the last catch to the forecast.";
        if (change == 0) {
            findings.warning(
                    Place.WHOLE,
                    "Nothing was caught in " + year + ". The survivors are not shrunk to a mean F, and rest on the"
                            + " indices alone.",
                    remedy);
        } else if (fit.settings().shrinkage().toMeanF() && Math.abs(Math.log(change)) > Math.log(SUDDEN)) {
            findings.warning(
                    Place.WHOLE,
                    "The data suggest that fishing in " + year + " was " + Numbers.rounded(change, 2)
                            + " times that of the " + earlier
                            + " years before. If so, shrinkage to their mean F makes the stock too "
                            + (change < 1 ? "small." : "large."),
                    remedy);
        }
    }

    /**
     * The last year's F over its mean in some earlier years, from the data alone, as the estimate has itself been shrunk.
     * F is about proportional to the catch over an index, and this is the median of that ratio over fleets and ages.
     * With no index in the last year, it is the ratio of the numbers caught.
     */
    private static double changeInFishing(XsaFit fit, int earlier) {
        XsaCohorts cohorts = fit.cohorts();
        int lastRow = (cohorts.years - 1) * cohorts.ages;
        double caught =
                Arrays.stream(cohorts.catches, lastRow, cohorts.catches.length).sum();
        if (caught == 0) {
            return 0;
        }
        double[] ratios = new double[fit.indices().size()];
        int count = 0;
        for (XsaIndex index : fit.indices()) {
            double[] values = fit.fleets().get(index.fleet).index();
            double sum = 0;
            int years = 0;
            for (int back = 1, cell = lastRow + index.age - cohorts.ages;
                    back <= earlier;
                    back++, cell -= cohorts.ages) {
                sum += values[cell] > 0 ? cohorts.catches[cell] / values[cell] : 0;
                years += values[cell] > 0 ? 1 : 0;
            }
            double ratio = cohorts.catches[lastRow + index.age] / values[lastRow + index.age] / (sum / years);
            if (ratio > 0 && Double.isFinite(ratio)) {
                ratios[count++] = ratio;
            }
        }
        Arrays.sort(ratios, 0, count);
        return count > 0
                ? ratios[count / 2]
                : caught
                        * earlier
                        / Arrays.stream(cohorts.catches, lastRow - earlier * cohorts.ages, lastRow)
                                .sum();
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
