package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The stock under fixed yearly catches, from the year after the last of the data. */
record Projections(Fishery fishery, double[] options, int horizon, Fit fit) {
    /** The risk that ICES accepts of a far milder event, a fall below Blim. */
    private static final double TOLERATED_RISK = 0.05;

    void addTo(Result.Builder result, Findings findings) {
        int first = fishery.years().last() + 1;
        int n = horizon + 1;
        double[] years = Band.each(n, t -> first + t);
        List<Series> series = new ArrayList<>();
        for (int option = 0; option < options.length; option++) {
            Band path = band("biomass", option, 1);
            String label = (Numbers.rounded(options[option], 4) + " " + fishery.unit()).strip();
            series.addAll(path.series("Catch " + label, years));
            double share = exhausted(option, horizon);
            if (share > 0) {
                findings.add(new Finding(
                        share > TOLERATED_RISK ? Severity.WARNING : Severity.NOTE,
                        Place.setting("catches"),
                        "A yearly catch of " + label + " exhausts the stock in " + Numbers.rounded(100 * share, 2)
                                + " % of the draws by " + (first + horizon) + ".",
                        "The column exhausted of the projections gives that share for each year."));
            }
            IntStream.range(0, n)
                    .filter(t -> path.centre()[t] == 0)
                    .findFirst()
                    .ifPresent(t -> findings.note(
                            Place.setting("catches"),
                            "A yearly catch of " + label + " exhausts the stock in " + (first + t - 1) + ".",
                            "That catch cannot be taken from then on."));
        }
        List<Column> columns =
                new ArrayList<>(band("biomass", 0, options.length).columns("biomass", fishery.unit(), "Biomass"));
        columns.addAll(band("b-bmsy", 0, options.length).columns("b-bmsy", "", "B/Bmsy"));
        columns.add(Column.of("exhausted", "", Band.each(options.length * n, cell -> exhausted(cell / n, cell % n)))
                .titled("Share of draws exhausted"));
        result.table(
                        Section.DETAIL,
                        "projections",
                        "Biomass at the start of each year under fixed catches",
                        Table.of(
                                List.of(
                                        Axis.numbers("catch", fishery.unit(), options),
                                        Axis.range(Axis.YEAR, first, first + horizon)),
                                columns))
                .chart(
                        Section.ADVICE,
                        new Chart(
                                "projections",
                                "Biomass under fixed catches, with 95 % intervals",
                                Status.YEAR,
                                Status.biomassScale(fishery),
                                series));
    }

    /** The share of the draws in which no stock is left; NaN if the fit has no draws. */
    private double exhausted(int option, int step) {
        return Arrays.stream(fit.draws(Dynamics.projected("biomass", option, step)))
                .map(biomass -> biomass > 0 ? 0 : 1)
                .average()
                .orElse(Double.NaN);
    }

    /** The paths of consecutive options, end to end. */
    private Band band(String stem, int from, int count) {
        int n = horizon + 1;
        return Band.of(
                fit, count * n, cell -> Dynamics.projected(stem, from + cell / n, cell % n), x -> Math.max(0, x));
    }
}
