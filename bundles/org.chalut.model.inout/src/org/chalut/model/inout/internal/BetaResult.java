package org.chalut.model.inout.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements, tables and charts of the estimate of β, with how it moves under other choices. */
final class BetaResult {
    private static final double POOR_FIT = 0.5;
    private static final double WIDE_RANGE = 0.3;

    private final List<Split> splits;
    private final EffortSeries series;
    private final InOutSettings settings;
    private final InOutSettings.Estimate chosen;
    private final Span assessed;
    private final Findings findings;
    private final Optional<BetaEstimate> estimate;

    BetaResult(List<Split> splits, EffortSeries series, InOutSettings settings, Span assessed, Findings findings) {
        this.splits = splits;
        this.series = series;
        this.settings = settings;
        this.assessed = assessed;
        this.findings = findings;
        chosen = settings.estimate();
        estimate = under(chosen);
        if (estimate.isEmpty()) {
            findings.warning(
                    Place.setting("reference-fleet"),
                    "β is not estimated: " + series.fleet() + " must give an effort that varies, averaged over "
                            + chosen.averaging() + " years, in at least " + BetaEstimate.FEWEST_YEARS
                            + " years and in each of the last " + settings.referenceYears() + ".",
                    "Lower averaging, or choose another fleet or other years.");
        }
    }

    private Optional<BetaEstimate> under(InOutSettings.Estimate choice) {
        return BetaEstimate.of(splits, series, choice, assessed, settings.referenceYears());
    }

    /** β*, or NaN. */
    double beta() {
        return estimate.map(BetaEstimate::beta).orElse(Double.NaN);
    }

    private Map<String, InOutSettings.Estimate> variants(BetaEstimate found) {
        Map<String, InOutSettings.Estimate> all = new LinkedHashMap<>(Map.of("As chosen", chosen));
        for (InOutSettings.Reading reading : InOutSettings.Reading.values()) {
            all.put(
                    reading == InOutSettings.Reading.AVERAGED ? "CPUE on averaged effort" : "Same-year CPUE",
                    new InOutSettings.Estimate(
                            chosen.fleet(), chosen.form(), chosen.averaging(), reading, chosen.years()));
        }
        for (InOutSettings.Form form : InOutSettings.Form.values()) {
            all.put(
                    form.title(),
                    new InOutSettings.Estimate(
                            chosen.fleet(), form, chosen.averaging(), chosen.reading(), chosen.years()));
        }
        for (int k = Math.max(1, chosen.averaging() - 2); k <= chosen.averaging() + 2; k++) {
            all.put(
                    "k = " + k,
                    new InOutSettings.Estimate(chosen.fleet(), chosen.form(), k, chosen.reading(), chosen.years()));
        }
        int first = (int) found.years()[0];
        int last = (int) found.years()[found.years().length - 1];
        for (int cut : new TreeSet<>(List.of(1, (last - first + 1) / 3))) {
            for (Span years : List.of(new Span(first + cut, last), new Span(first, last - cut))) {
                all.put(
                        "Years " + years,
                        new InOutSettings.Estimate(
                                chosen.fleet(),
                                chosen.form(),
                                chosen.averaging(),
                                chosen.reading(),
                                Optional.of(years)));
            }
        }
        all.entrySet()
                .removeIf(entry ->
                        !entry.getKey().equals("As chosen") && entry.getValue().equals(chosen));
        return all;
    }

    private static List<Column> columns(List<Optional<BetaEstimate>> estimates) {
        Function<ToDoubleFunction<BetaEstimate>, double[]> each = value -> estimates.stream()
                .mapToDouble(one -> one.isPresent() ? value.applyAsDouble(one.get()) : Double.NaN)
                .toArray();
        return List.of(
                Column.of("beta", "", each.apply(BetaEstimate::beta)).titled("β*"),
                Column.ofText(
                                "clipped",
                                estimates.stream()
                                        .map(one -> one.map(known -> known.clipped() ? "yes" : "no")
                                                .orElse(""))
                                        .toList())
                        .titled("Clipped"),
                Column.of("r2", "", each.apply(BetaEstimate::r2)).titled("R²"),
                Column.of("closest", "", each.apply(BetaEstimate::closest)).titled("β of the closest curve"),
                Column.of("shape", "", each.apply(one -> one.curve().shape())).titled("Shape p"),
                Column.of("years", "", each.apply(one -> one.years().length)).titled("Years"));
    }

    void addTo(Result.Builder result) {
        if (estimate.isEmpty()) {
            return;
        }
        BetaEstimate found = estimate.get();
        Map<String, InOutSettings.Estimate> variants = variants(found);
        List<Optional<BetaEstimate>> all =
                variants.values().stream().map(this::under).toList();
        double[] betas = all.stream()
                .flatMap(Optional::stream)
                .mapToDouble(BetaEstimate::beta)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        warn(found, betas);
        if (!Double.isNaN(found.beta())) {
            result.statement(
                    Section.ADVICE,
                    "β* is " + two(found.beta()) + (found.clipped() ? ", clipped" : "") + ", by the "
                            + chosen.form().title() + " model on "
                            + series.fleet() + " (R² " + two(found.r2()) + ", " + found.years().length
                            + " years). With "
                            + (chosen.reading() == InOutSettings.Reading.AVERAGED
                                    ? "same-year CPUE"
                                    : "the paper's CPUE")
                            + " it is "
                            + all.get(1)
                                    .filter(other -> !Double.isNaN(other.beta()))
                                    .map(other -> two(other.beta()))
                                    .orElse("unknown")
                            + ", and under all other choices it runs from " + two(betas[0]) + " to "
                            + two(betas[betas.length - 1])
                            + ". It tends to lie above the true local share, most where effort has risen fast.");
        }
        result.table(Section.SUPPORT, "beta", "The estimate of β", Table.of(List.of(), columns(List.of(estimate))));
        result.table(
                Section.SUMMARY,
                "beta-choices",
                "β* under other choices",
                Table.of(List.of(Axis.labels("choice", List.copyOf(variants.keySet()))), columns(all)));
        addFit(result, found);
    }

    private static String two(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private void warn(BetaEstimate found, double[] betas) {
        if (Double.isNaN(found.beta())) {
            findings.warning(
                    Place.WHOLE,
                    "The CPUE of area A does not fall with its effort, so there is no β*.",
                    "Try another fleet or other years.");
            return;
        }
        if (found.clipped()) {
            findings.warning(
                    Place.WHOLE,
                    "No β from 0 to 1 gives a slope of 1, so β* is clipped to " + Numbers.exact(found.beta()) + ".",
                    "Take it as a direction, not a value.");
        }
        if (found.r2() < POOR_FIT) {
            findings.warning(
                    Place.WHOLE,
                    "The production model fits poorly, with an R² of " + two(found.r2()) + ", so β* cannot be trusted.",
                    "Rely on what holds for every β.");
        }
        if (betas[betas.length - 1] - betas[0] > WIDE_RANGE) {
            findings.warning(
                    Place.WHOLE,
                    "β* moves by more than " + WIDE_RANGE + " with the production model, k, the years or the CPUE.",
                    "See the table beta-choices.");
        }
    }

    private void addFit(Result.Builder result, BetaEstimate found) {
        double[] betas = splits.stream().mapToDouble(Split::beta).toArray();
        result.table(
                Section.DETAIL,
                "production",
                "The production model",
                Table.of(
                        List.of(Axis.numbers(Axis.YEAR, "", found.years())),
                        Column.of("multiplier", "", found.multipliers()).titled("Multiplier of effort"),
                        Column.of("observed", "t", found.observed()).titled("Observed CPUE"),
                        Column.of(
                                        "fitted",
                                        "t",
                                        Arrays.stream(found.multipliers())
                                                .map(found.curve()::cpue)
                                                .toArray())
                                .titled("Fitted")));
        result.table(
                Section.SUPPORT,
                "slopes",
                "Slope against the production model",
                Table.of(List.of(Axis.numbers("beta", "", betas)), Column.of("slope", "", found.slopes())));
        double[] fitted = Arrays.stream(found.grid()).map(found.curve()::cpue).toArray();
        List<Series> curves = new ArrayList<>();
        List<Series> against = new ArrayList<>();
        for (Split split : splits.stream()
                .filter(one -> settings.betas().contains(one.beta()))
                .toList()) {
            double[] cpue = Arrays.stream(found.grid()).map(split::cpue).toArray();
            curves.add(Series.of(Series.Mark.LINE, YieldResult.label(split), found.grid(), cpue));
            against.add(Series.of(Series.Mark.LINE, YieldResult.label(split), fitted, cpue));
        }
        curves.add(Series.of(Series.Mark.LINE, chosen.form().title() + " model", found.grid(), fitted));
        curves.add(Series.of(Series.Mark.POINTS, "Observed", found.multipliers(), found.observed()));
        against.add(Series.of(Series.Mark.POINTS, "Equal", fitted, fitted));
        Scale inOut = Scale.of("CPUE of area A", "t");
        List<Series> forms = new ArrayList<>();
        for (InOutSettings.Form form : InOutSettings.Form.values()) {
            ProductionCurve curve = ProductionCurve.fit(form, found.multipliers(), found.observed());
            forms.add(Series.of(
                    Series.Mark.LINE,
                    form.title(),
                    found.grid(),
                    Arrays.stream(found.grid()).map(curve::cpue).toArray()));
        }
        forms.add(curves.getLast());
        result.chart(
                Section.DIAGNOSTICS,
                new Chart("production", "The three production models", YieldResult.MULTIPLIER, inOut, forms));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart("cpue-fit", "CPUE, observed and by each model", YieldResult.MULTIPLIER, inOut, curves));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "cpue-against",
                        "CPUE of In/Out against the production model",
                        Scale.of("CPUE of the production model", "t"),
                        inOut,
                        against));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "slopes",
                        "The slope at each β",
                        Scale.of("β", "").showing("beta"),
                        Scale.of("Slope", "").fromZero().showing("in-out-slope"),
                        List.of(Series.of(Series.Mark.LINE, "Slope", betas, found.slopes()))));
        result.referenceLine(new ReferenceLine("in-out-slope", "Slope 1", 1));
        if (!Double.isNaN(found.beta())) {
            result.referenceLine(new ReferenceLine("beta", "β*", found.beta()));
        }
    }
}
