package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements, tables, charts and warnings on the fitted years. */
final class Status {
    static final Scale YEAR = Scale.of("Year", "");

    /** An estimate whose interval is wider than this, over the estimate, says little. */
    private static final double VAGUE = 2;
    /** Residuals in runs show in a lag-one correlation above this. */
    private static final double RUNS = 0.5;

    /** A stock of so many times its largest catch has had an F under 0.01. */
    private static final double UNTOUCHED = 100;

    private final Fishery fishery;
    private final Production.Settings settings;
    private final Fit fit;
    private final double[] years;
    private final Band biomass;
    private final Band status;
    private final Band pressure;

    Status(Fishery fishery, Production.Settings settings, Fit fit) {
        this.fishery = fishery;
        this.settings = settings;
        this.fit = fit;
        years = Band.each(fishery.length() + 1, t -> fishery.years().first() + t);
        biomass = band(Dynamics.LOG_BIOMASS);
        status = band(Dynamics.LOG_STATUS);
        pressure = band(Dynamics.LOG_ALLOWED).dividing(fishery.catches());
    }

    private Band band(String stem) {
        return Band.of(fit, years.length, t -> Dynamics.name(stem, t), Math::exp);
    }

    /** An estimate of biomass with its unit, and its interval if it has one. */
    private String text(String quantity, String per) {
        double low = fit.quantile(quantity, 0.025);
        return fishery.amount(fit.estimate(quantity))
                + per
                + (Double.isNaN(low)
                        ? ""
                        : " (95 %: " + Numbers.rounded(Math.max(0, low), 3) + " to "
                                + Numbers.rounded(fit.quantile(quantity, 0.975), 3) + ")");
    }

    void addTo(Result.Builder result, Findings findings) {
        warn(findings);
        boolean warned = findings.list().stream().anyMatch(finding -> finding.severity() == Severity.WARNING);
        result.statement(
                        Section.ADVICE,
                        "The "
                                + settings.form().title + " model gives an MSY of " + text("msy", " a year")
                                + ", at a biomass of " + text("bmsy", "") + "."
                                + (warned ? " The fit has warnings: read them before using these figures." : ""))
                .statement(
                        Section.SUMMARY,
                        "In " + fishery.years().last() + ", B/Bmsy was "
                                + Numbers.rounded(fit.estimate("b-bmsy"), 3)
                                + " at the start of the year, and F/Fmsy was "
                                + Numbers.rounded(fit.estimate("f-fmsy"), 3) + ".")
                .table(
                        Section.SUMMARY,
                        "biomass",
                        "Biomass at the start of each year, and status",
                        Table.of(
                                List.of(Axis.range(
                                        Axis.YEAR,
                                        fishery.years().first(),
                                        fishery.years().last() + 1)),
                                Stream.of(
                                                biomass.columns("biomass", fishery.unit(), "Biomass"),
                                                status.columns("b-bmsy", "", "B/Bmsy"),
                                                pressure.columns("f-fmsy", "", "F/Fmsy"),
                                                band(Dynamics.LOG_SHARE).columns("b-k", "", "B/K"))
                                        .flatMap(List::stream)
                                        .toList()))
                .referenceLine(new ReferenceLine("biomass", "Bmsy", fit.estimate("bmsy")))
                .referenceLine(new ReferenceLine("b-bmsy", "Bmsy", 1))
                .referenceLine(new ReferenceLine("f-fmsy", "Fmsy", 1))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "biomass",
                                "Biomass, with its 95 % interval",
                                YEAR,
                                biomassScale(fishery),
                                biomass.series("Biomass", years)))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "kobe",
                                "Kobe plot",
                                Scale.of("B/Bmsy", "").fromZero().showing("b-bmsy"),
                                Scale.of("F/Fmsy", "").fromZero().showing("f-fmsy"),
                                List.of(
                                        Series.of(Series.Mark.LINE, "Path", status.centre(), pressure.centre()),
                                        kobePoint(0),
                                        kobePoint(fishery.length() - 1))));
        addIndices(result, findings);
        StockStatus.builder(
                        fishery.years(),
                        fishery.unit(),
                        fishery.catches(),
                        Arrays.copyOf(biomass.centre(), fishery.length()),
                        biomass.centre()[fishery.length()])
                .production(new StockStatus.Production(
                        fit.estimate("r"),
                        fit.estimate("K"),
                        settings.form() == Form.PELLA_TOMLINSON ? fit.estimate("shape") : settings.form().shape,
                        settings.processError() ? fit.estimate("sigma-process") : 0))
                .build()
                .addTo(result);
    }

    static Scale biomassScale(Fishery fishery) {
        return Scale.of("Biomass", fishery.unit()).fromZero().showing("biomass");
    }

    private Series kobePoint(int t) {
        return Series.of(Series.Mark.POINTS, fishery.years().key(t), new double[] {status.centre()[t]}, new double[] {
            pressure.centre()[t]
        });
    }

    private void warn(Findings findings) {
        IntStream.range(0, fishery.length())
                .filter(t -> fit.estimate(Dynamics.name(Dynamics.LEFT, t)) < Curve.FLOOR)
                .findFirst()
                .ifPresent(t -> findings.warning(
                        Place.WHOLE,
                        "At the estimate, the catch of " + fishery.years().key(t)
                                + " takes the whole stock, and only a guard keeps the biomass positive.",
                        "Do not use this fit. Check the catches, and any held parameter."));
        if (fit.estimate("K") > UNTOUCHED * fishery.largestCatch()) {
            findings.warning(
                    Place.WHOLE,
                    "K is " + Math.round(fit.estimate("K") / fishery.largestCatch()) + " times the largest catch, so"
                            + " fishing would hardly have touched the stock. The catches then cannot give it a scale.",
                    "Do not use MSY or the biomass. Check that the index falls when the catches are high.");
        }
        for (String quantity : List.of("K", "msy")) {
            if (fit.quantile(quantity, 0.975) - fit.quantile(quantity, 0.025) > VAGUE * fit.estimate(quantity)) {
                findings.warning(
                        Place.WHOLE,
                        "The data say little about " + quantity + ": " + text(quantity, "") + ".",
                        "An index that only falls cannot tell a large, slow stock from a small, fast one. Hold r at values from like stocks, and compare.");
            }
        }
    }

    private void addIndices(Result.Builder result, Findings findings) {
        int n = fishery.length();
        int count = fishery.indices().size();
        double[] x = Arrays.copyOf(years, n);
        double[] observed =
                Band.each(count * n, cell -> fishery.indices().get(cell / n).values()[cell % n]);
        double[] fitted = Band.each(
                count * n, cell -> fit.estimate(Dynamics.ofIndex("q", cell / n, count)) * biomass.centre()[cell % n]);
        double[] residuals = Band.each(count * n, cell -> Math.log(observed[cell] / fitted[cell]));
        List<Series> all = new ArrayList<>();
        List<FittedIndex> indices = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Fishery.Index index = fishery.indices().get(i);
            double[] own = Arrays.copyOfRange(residuals, i * n, (i + 1) * n);
            double[] expected = Arrays.copyOfRange(fitted, i * n, (i + 1) * n);
            indices.add(
                    FittedIndex.of(index.name(), x, index.values(), expected).observedIn(index.role(), ""));
            all.add(Series.of(Series.Mark.POINTS, index.name(), x, own));
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            "fit-" + (i + 1),
                            "Index " + (i + 1) + ": " + index.name(),
                            YEAR,
                            Scale.of("Index", "").fromZero(),
                            List.of(
                                    Series.of(Series.Mark.POINTS, "Observed", x, index.values()),
                                    Series.of(Series.Mark.LINE, "Fitted", x, expected))));
            double correlation = Arrays.stream(Band.each(n - 1, t -> own[t] * own[t + 1]))
                            .filter(Double::isFinite)
                            .sum()
                    / Arrays.stream(own)
                            .filter(Double::isFinite)
                            .map(value -> value * value)
                            .sum();
            if (correlation > RUNS) {
                findings.warning(
                        Fishery.INDEX,
                        "The residuals of " + index.name() + " come in runs (lag-one correlation "
                                + Numbers.rounded(correlation, 2) + "), so the intervals are too narrow.",
                        "Try another form or initial-depletion, or process-error with nuts.");
            }
        }
        FittedIndex.addTo(result, indices);
        result.chart(
                        Section.DIAGNOSTICS,
                        new Chart("residuals", "Residuals", YEAR, Scale.of("Log of observed over fitted", ""), all))
                .table(
                        Section.DETAIL,
                        "fit",
                        "Indices, observed and fitted",
                        Table.of(
                                List.of(
                                        Axis.labels(
                                                Axis.FLEET,
                                                fishery.indices().stream()
                                                        .map(Fishery.Index::name)
                                                        .toList()),
                                        fishery.years()),
                                Column.of("observed", "", observed).titled("Observed"),
                                Column.of("fitted", "", fitted).titled("Fitted"),
                                Column.of("residual", "", residuals).titled("Log residual")));
    }
}
