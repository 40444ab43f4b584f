package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Smooth;

/** The processes behind the stock: movement, selectivity, retention and growth. */
final class ProcessReport {
    private static final int MOST_CURVES = 7;
    /** The share of its mean increment that a fish may lose or gain by the classes before it is worth a note. */
    private static final double GROWTH_ERROR = 0.15;

    private final Population stock;
    private final Layout layout;
    private final Frame frame;
    private final LengthAssessment assessment;
    private final Optional<Fit> fit;
    private final double[] lengths;

    ProcessReport(Population stock, LengthAssessment assessment, Optional<Fit> fit) {
        this.stock = stock;
        this.assessment = assessment;
        this.fit = fit;
        layout = stock.layout;
        frame = layout.frame;
        lengths = frame.classes().midpoints();
    }

    static Scale lengthScale() {
        return Scale.of("Length", "cm");
    }

    void addTo(Result.Builder result, Findings findings) {
        if (!layout.flows.isEmpty()) {
            addMoves(result);
        }
        Set<String> fleets =
                layout.fishery.fleets.stream().map(Fishery.Fleet::name).collect(Collectors.toSet());
        addCurves(
                result,
                "selectivity",
                "Selectivity of the fleets",
                curve -> !curve.retention() && fleets.containsAll(curve.sources()));
        addCurves(
                result,
                "survey-selectivity",
                "Selectivity of the surveys",
                curve -> !fleets.containsAll(curve.sources()));
        addCurves(result, "retention", "Share of the catch that is landed", Fishery.Curve::retention);
        addGrowth(result, findings);
    }

    private void addMoves(Result.Builder result) {
        List<Layout.Flow> flows = layout.flows;
        double[] shares = Reports.each(
                flows.size(),
                i -> fit.map(found -> found.estimate("move." + flows.get(i).name()))
                        .orElse(stock.rate(layout.share(i))));
        DoubleFunction<double[]> quantile = level -> Reports.each(
                flows.size(),
                i -> fit.map(found -> Smooth.logistic(
                                found.quantile("logit." + flows.get(i).name(), level)))
                        .orElse(Double.NaN));
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofText("stage", flows.stream().map(ProcessReport::stage).toList())
                        .titled("Stage"),
                Column.of(
                                "season",
                                "",
                                flows.stream()
                                        .mapToDouble(flow -> flow.move().season())
                                        .toArray())
                        .titled("Season"),
                Column.ofText(
                                "from",
                                flows.stream().map(flow -> flow.move().from()).toList())
                        .titled("From"),
                Column.ofText("to", flows.stream().map(flow -> flow.move().to()).toList())
                        .titled("To")));
        columns.addAll(
                new Interval(shares, quantile.apply(0.025), quantile.apply(0.975)).columns("share", "", "Share"));
        result.table(
                Section.SUMMARY, "moves", "Movement", Table.of(List.of(Axis.range("move", 1, flows.size())), columns));
        for (String stage : flows.stream().map(ProcessReport::stage).distinct().toList()) {
            int[] own = IntStream.range(0, flows.size())
                    .filter(i -> stage(flows.get(i)).equals(stage))
                    .toArray();
            // An arrow runs across its season, from its tail (an even point) to its head.
            result.chart(
                    Section.SUMMARY,
                    new Chart(
                            "movement-" + stage,
                            "Movement of " + stage + " fish",
                            Scale.of("Season", "")
                                    .withCategories(IntStream.rangeClosed(1, frame.seasons())
                                            .mapToObj(Integer::toString)
                                            .toList()),
                            Scale.of("Zone", "").withCategories(frame.zones()),
                            List.of(Series.of(
                                    Series.Mark.ARROWS,
                                    "Share that moves",
                                    Reports.each(
                                            2 * own.length,
                                            i -> flows.get(own[i / 2]).season() + (i % 2 == 0 ? -0.36 : 0.36)),
                                    Reports.each(
                                            2 * own.length,
                                            i -> i % 2 == 0
                                                    ? flows.get(own[i / 2]).from()
                                                    : flows.get(own[i / 2]).to()),
                                    Reports.each(2 * own.length, i -> shares[own[i / 2]])))));
        }
    }

    private static String stage(Layout.Flow flow) {
        return flow.move().stage().name().toLowerCase(Locale.ROOT);
    }

    private void addCurves(Result.Builder result, String name, String title, Predicate<Fishery.Curve> chosen) {
        List<Fishery.Curve> curves = layout.fishery.curves;
        List<Series> lines = IntStream.range(1, curves.size())
                .filter(i -> chosen.test(curves.get(i)))
                .mapToObj(i -> Series.of(Series.Mark.LINE, curves.get(i).name(), lengths, stock.fishing.curves[i]))
                .toList();
        int charts = Math.ceilDiv(lines.size(), MOST_CURVES);
        for (int i = 0; i < charts; i++) {
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            i == 0 ? name : name + "-" + (i + 1),
                            lines.size() == 1
                                    ? title + ": " + lines.getFirst().label()
                                    : charts == 1 ? title : title + " (" + (i + 1) + " of " + charts + ")",
                            lengthScale(),
                            Scale.of("Share", "").fromZero(),
                            lines.subList(i * lines.size() / charts, (i + 1) * lines.size() / charts)));
        }
    }

    private void addGrowth(Result.Builder result, Findings findings) {
        double[][] matrix = assessment.biology().growth();
        double[] wanted = frame.classes()
                .map(length -> layout.growth.meanIncrement(length, stock.rate(Layout.K), stock.rate(Layout.LINF)));
        double[] given = Reports.each(lengths.length, c -> Rows.dot(matrix[c], lengths) - lengths[c]);
        result.table(
                        Section.SUPPORT,
                        "growth",
                        "Mean increment in one season",
                        Table.of(
                                List.of(frame.classes().axis(LengthClasses.AXIS)),
                                Column.of("curve", "cm", wanted),
                                Column.of("matrix", "cm", given)))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "increments",
                                "Mean increment in one season",
                                lengthScale(),
                                Scale.of("Increment", "cm").fromZero(),
                                List.of(
                                        Series.of(Series.Mark.LINE, "Von Bertalanffy", lengths, wanted),
                                        Series.of(Series.Mark.POINTS, "Growth matrix", lengths, given))));
        int middle = lengths.length / 2;
        if (Math.abs(given[middle] / wanted[middle] - 1) > GROWTH_ERROR) {
            findings.note(
                    Place.setting("growth.rule"),
                    "At " + Numbers.exact(lengths[middle]) + " cm the classes let fish grow "
                            + Numbers.rounded(given[middle], 3) + " cm a season, against "
                            + Numbers.rounded(wanted[middle], 3) + " on the curve, which biases K.",
                    "Use narrower classes, or the uniform rule with gamma increments.");
        }
        addCohort(result, matrix);
    }

    /** The mean length of unfished recruits as they age, with two standard deviations on each side. */
    private void addCohort(Result.Builder result, double[][] matrix) {
        int steps = frame.seasons() * (int) Math.clamp(Math.ceil(2 / stock.rate(Layout.K)), 2, 40) + 1;
        double[] mean = new double[steps];
        double[] sd = new double[steps];
        double[] cohort = new double[matrix.length];
        cohort[0] = 1;
        for (int step = 0; step < steps; step++) {
            mean[step] = Rows.dot(cohort, lengths);
            sd[step] = Math.sqrt(Math.max(0, Rows.dot(cohort, lengths, lengths) - mean[step] * mean[step]));
            cohort = assessment.biology().grow(new double[][] {cohort})[0];
        }
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "growth",
                        "Growth of a cohort, with two standard deviations",
                        Scale.of("Time since recruitment", "years"),
                        lengthScale().fromZero(),
                        new Interval(
                                        mean,
                                        Reports.each(
                                                steps,
                                                i -> Math.max(frame.classes().from(), mean[i] - 2 * sd[i])),
                                        Reports.each(steps, i -> mean[i] + 2 * sd[i]))
                                .series("Length", Reports.each(steps, step -> (double) step / frame.seasons()))));
    }
}
