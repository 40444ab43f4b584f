package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Compares the recruitments of a depletion fit with an environmental index, after Robert (2008). */
public final class Environment implements DirectModel<Environment.Settings> {
    private static final double SIGNIFICANCE = 0.05;

    /** One of a season's recruitments. */
    public enum Recruitment {
        MAIN("N1", "Main recruitment", new Span(4, 6)),
        SECOND("R", "Second recruitment", new Span(9, 11));

        private final String quantity;
        private final String title;
        private final Span months;

        Recruitment(String quantity, String title, Span months) {
            this.quantity = quantity;
            this.title = title;
            this.months = months;
        }

        private double[] medians(StoredFit fit) {
            return fit.result().table("seasons").column(quantity).toArray();
        }

        private double[][] draws(StoredFit fit) {
            return IntStream.range(0, fit.seasons().size())
                    .mapToObj(s -> fit.draws(quantity, s))
                    .toArray(double[][]::new);
        }
    }

    /** Its settings. */
    public record Settings(
            @Setting(
                    name = "recruitment",
                    byDefault = "main",
                    meaning = "Which recruitment is compared with the index of the year in which its season starts")
            Recruitment recruitment,

            @Setting(
                    name = "max-lag",
                    label = "Greatest lag",
                    byDefault = "3",
                    min = 0,
                    max = 20,
                    unit = "years",
                    meaning = "Correlations go from minus this lag to this lag")
            int maxLag,

            @Setting(
                    name = "lag",
                    byDefault = "0",
                    min = -20,
                    max = 20,
                    unit = "years",
                    meaning = "In the regressions, the index comes so long before the season")
            int lag,

            @Setting(
                    name = "window",
                    label = "Width of moving average",
                    byDefault = "3",
                    min = 1,
                    max = 21,
                    unit = "years",
                    meaning = "Odd width of the moving average, which is only drawn")
            int window,

            @Setting(name = "", meaning = "The index") Anomaly.Settings index) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                StoredFit.INPUT,
                Input.dataset(Anomaly.ROLE).meaning("Environmental index, by year or by year and month"));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        if (settings.window() % 2 == 0) {
            throw new Refusal(
                    Place.setting("window"), "A centred average needs an odd number of years.", "Add or take one.");
        }
        Findings findings = new Findings();
        StoredFit fit = StoredFit.read(inputs, findings);
        Recruitment which = settings.recruitment();
        Dataset dataset = inputs.dataset(Anomaly.ROLE).orElseThrow();
        Anomaly anomaly = Anomaly.of(dataset, settings.index(), which.months, findings);
        Axis seasons = fit.seasons();
        if (!seasons.isNumeric()) {
            throw new Refusal(
                    StoredFit.PLACE, "Its seasons are not years.", "Name each after the year in which it starts.");
        }
        IntFunction<Pairs> lagged = lag -> Pairs.of(lag, seasons, which.medians(fit), which.draws(fit), anomaly);
        Pairs regressed = lagged.apply(settings.lag());
        if (!regressed.isEnough()) {
            throw new Refusal(
                    StoredFit.PLACE,
                    regressed.years().length + " seasons have both this recruitment and the index. At least "
                            + Pairs.FEWEST + " are needed, with an index that varies.",
                    "Fit more seasons, named after their years, or complete the index.");
        }
        Result.Builder result = Result.builder();
        addCorrelations(
                result,
                IntStream.rangeClosed(-settings.maxLag(), settings.maxLag())
                        .mapToObj(lagged)
                        .toList(),
                findings);
        Scale indexScale = Scale.of(
                settings.index().upwelling() ? "Upwelling index" : "Anomaly",
                dataset.table().columns().getFirst().unit());
        addSeries(result, fit, settings, anomaly, indexScale);
        new EnvironmentRegressions(regressed, indexScale, Scale.of(which.title, "")).addTo(result);
        return result.findings(findings.list()).build();
    }

    private static void addSeries(
            Result.Builder result, StoredFit fit, Settings settings, Anomaly anomaly, Scale indexScale) {
        Recruitment which = settings.recruitment();
        Axis seasons = fit.seasons();
        double[] years =
                IntStream.range(0, seasons.size()).mapToDouble(seasons::number).toArray();
        double[] index =
                Arrays.stream(years).map(year -> anomaly.at((int) year)).toArray();
        double[] smoothed = Arrays.stream(years)
                .map(year -> anomaly.smoothed((int) year, settings.window() / 2))
                .toArray();
        double[][] recruits = which.draws(fit);
        double[] medians = which.medians(fit);
        double[] low = Arrays.stream(recruits)
                .mapToDouble(draws -> StoredFit.quantile(draws, 0.025))
                .toArray();
        double[] high = Arrays.stream(recruits)
                .mapToDouble(draws -> StoredFit.quantile(draws, 0.975))
                .toArray();
        Scale when = Scale.of("Season", "");
        result.table(
                        Section.DETAIL,
                        "series",
                        "Recruitment and the index",
                        Table.of(
                                List.of(seasons),
                                Column.of("recruitment", "", medians).titled(which.title),
                                Column.of("low", "", low).titled("2.5 %"),
                                Column.of("high", "", high).titled("97.5 %"),
                                Column.of("index", indexScale.unit(), index).titled(indexScale.title()),
                                Column.of("smoothed", indexScale.unit(), smoothed)
                                        .titled("Moving average")))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "compared-recruitment",
                                which.title + ", with its 95 % interval",
                                when,
                                Scale.of(which.title, "").fromZero(),
                                List.of(
                                        Series.of(Series.Mark.BAND, which.title, years, low, high),
                                        Series.of(Series.Mark.LINE, which.title, years, medians))))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "environment",
                                "The environmental index",
                                when,
                                indexScale,
                                List.of(
                                        Series.of(Series.Mark.BARS, "Year", years, index),
                                        Series.of(
                                                Series.Mark.LINE,
                                                "Mean of " + settings.window() + " years",
                                                years,
                                                smoothed))));
    }

    private static void addCorrelations(Result.Builder result, List<Pairs> lags, Findings findings) {
        Function<ToDoubleFunction<Pairs>, double[]> each =
                value -> lags.stream().mapToDouble(value).toArray();
        double[] positions = each.apply(Pairs::lag);
        double[] pearson = each.apply(pairs -> pairs.pearson(pairs.medians()));
        double[] spearman = each.apply(pairs -> pairs.spearman(pairs.medians()));
        double[] low = each.apply(pairs -> pairs.quantile(pairs::pearson, 0.025));
        double[] high = each.apply(pairs -> pairs.quantile(pairs::pearson, 0.975));
        List<Pairs> tried = lags.stream().filter(Pairs::isEnough).toList();
        tried.stream().min(Comparator.comparingDouble(Pairs::p)).ifPresent(best -> {
            double p = Math.min(1, best.p() * tried.size());
            result.statement(
                    Section.SUMMARY,
                    "The clearest correlation of log recruitment with the index is "
                            + Numbers.rounded(best.pearson(best.medians()), 2)
                            + (best.lag() == 0
                                    ? ", in the same year"
                                    : ", with the " + best.leader() + " leading by " + Math.abs(best.lag())
                                            + (Math.abs(best.lag()) == 1 ? " year" : " years"))
                            + ". Allowing for autocorrelation and for the lags tried, p = " + Numbers.rounded(p, 2)
                            + (p > SIGNIFICANCE ? ": it may well be chance." : "."));
            findings.warning(
                    Place.WHOLE,
                    "Chance correlations come easily from " + best.years().length + " autocorrelated years"
                            + (tried.size() > 1 ? " and " + tried.size() + " lags." : "."),
                    "Trust only a lag that the biology predicts, and test it on later years.");
        });
        result.table(
                Section.SUMMARY,
                "correlations",
                "Correlations, with their 95 % ranges over the posterior draws",
                Table.of(
                        List.of(Axis.numbers("lag", "years", positions)),
                        Column.ofText("leader", lags.stream().map(Pairs::leader).toList())
                                .titled("Which leads"),
                        Column.of("years", "", each.apply(pairs -> pairs.years().length))
                                .titled("Years"),
                        Column.of("pearson", "", pearson).titled("Pearson"),
                        Column.of("pearson-low", "", low).titled("From"),
                        Column.of("pearson-high", "", high).titled("To"),
                        Column.of("p", "", each.apply(Pairs::p)),
                        Column.of("spearman", "", spearman).titled("Spearman"),
                        Column.of("spearman-low", "", each.apply(pairs -> pairs.quantile(pairs::spearman, 0.025)))
                                .titled("From"),
                        Column.of("spearman-high", "", each.apply(pairs -> pairs.quantile(pairs::spearman, 0.975)))
                                .titled("To")));
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "correlations",
                        "Correlation by lag",
                        Scale.of("Years by which the environment leads", ""),
                        Scale.of("Correlation", "").fromZero(),
                        List.of(
                                Series.of(Series.Mark.BAND, "Pearson", positions, low, high),
                                Series.of(Series.Mark.LINE, "Pearson", positions, pearson),
                                Series.of(Series.Mark.POINTS, "Spearman", positions, spearman))));
    }
}
