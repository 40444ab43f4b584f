package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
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

/** How the run fits each kind of data: the likelihood by component, predictions and residuals. */
final class FitReport {
    /** Landings that fall short by less than this share count as taken. */
    private static final double TAKEN = 1e-4;

    private static final int MOST_ROWS = 9;

    /** One observation. Its length is the middle of its group, or NaN. */
    private record Point(
            Component component,
            Component.Sample sample,
            double lower,
            double width,
            double observed,
            double predicted,
            double residual) {
        double length() {
            return lower + width / 2;
        }
    }

    private final Kernel run;
    private final Frame frame;
    private final List<List<Point>> points = new ArrayList<>();

    FitReport(Kernel run) {
        this.run = run;
        frame = run.stock.layout.frame;
        IntStream.range(0, run.components.size()).forEach(i -> points.add(points(run, i)));
    }

    /** Warns of each fleet that cannot take its landings. */
    static void warnOfShortfalls(Kernel run, Findings findings) {
        IntStream.range(0, run.components.size())
                .filter(i -> run.components.get(i).kind() == Component.Kind.TARGET)
                .forEach(i -> warnOfShortfall(points(run, i), findings));
    }

    private static List<Point> points(Kernel run, int i) {
        Component component = run.components.get(i);
        double[] predicted =
                component.law() instanceof CompositionErrors law ? law.proportions(run.predicted[i]) : run.predicted[i];
        double[] residuals = run.residuals(i);
        List<Point> own = new ArrayList<>();
        for (Component.Sample sample : component.samples()) {
            double[] edges = sample.bins().edges;
            for (int bin = 0, at = sample.at(); bin < sample.bins().count(); bin++, at++) {
                own.add(new Point(
                        component,
                        sample,
                        edges[bin],
                        edges[bin + 1] - edges[bin],
                        component.observed()[at],
                        predicted[at],
                        residuals[at]));
            }
        }
        return own;
    }

    /** What a component adds to the log likelihood whatever the parameters. A penalty adds nothing. */
    static double constant(Component component) {
        return component.kind() == Component.Kind.TARGET ? 0 : component.law().constant();
    }

    /** Each series gets charts of its own only if it was fitted. */
    void addTo(Result.Builder result, boolean wasFitted) {
        int[] fitted = IntStream.range(0, points.size())
                .filter(i -> run.components.get(i).kind() != Component.Kind.TARGET)
                .toArray();

        if (fitted.length == 0) {
            return;
        }
        List<Component> components =
                Arrays.stream(fitted).mapToObj(run.components::get).toList();
        result.table(
                Section.DIAGNOSTICS,
                "likelihood",
                "Fit to each kind of data",
                Table.of(
                        List.of(Axis.labels(
                                "component",
                                components.stream().map(Component::name).toList())),
                        Column.of(
                                        "observations",
                                        "",
                                        components.stream()
                                                .mapToDouble(Component::count)
                                                .toArray())
                                .titled("Observations"),
                        Column.of("log-likelihood", "", Reports.each(fitted.length, i -> run.logDensity(fitted[i])))
                                .titled("Log likelihood"),
                        Column.of("constant", "", Reports.each(fitted.length, i -> constant(components.get(i))))
                                .titled("Its constant"),
                        Column.of(
                                        "rms",
                                        "",
                                        Reports.each(
                                                fitted.length,
                                                i -> Math.sqrt(mean(
                                                        points.get(fitted[i]),
                                                        point -> point.residual * point.residual))))
                                .titled("RMS residual")));
        List<Point> all = Arrays.stream(fitted)
                .mapToObj(points::get)
                .flatMap(List::stream)
                .toList();
        result.table(
                Section.SUPPORT,
                "fits",
                "Observations and predictions",
                Table.of(
                        List.of(Axis.range("row", 1, all.size())),
                        Column.ofText(
                                "component",
                                all.stream()
                                        .map(point -> point.component.name())
                                        .toList()),
                        Column.of(
                                Axis.YEAR,
                                "",
                                values(all, point -> point.sample.key().year())),
                        Column.of(
                                LengthRoles.SEASON,
                                "",
                                values(all, point -> point.sample.key().season())),
                        Column.ofText(
                                LengthRoles.ZONE,
                                all.stream()
                                        .map(point -> point.sample.key().zone())
                                        .toList()),
                        Column.of(LengthClasses.AXIS, "cm", values(all, Point::lower)),
                        Column.of("observed", "", values(all, Point::observed)),
                        Column.of("predicted", "", values(all, Point::predicted)),
                        Column.of("residual", "", values(all, Point::residual))));
        Stream.of(Component.Kind.values())
                .forEach(kind -> addOverview(
                        result,
                        kind,
                        all.stream()
                                .filter(point -> point.component.kind() == kind)
                                .toList()));
        for (int i : wasFitted ? fitted : new int[0]) {
            if (run.components.get(i).kind().isByLength()) {
                addLengths(result, points.get(i));
            } else {
                addTotals(result, points.get(i));
            }
        }
    }

    private static double[] values(List<Point> some, ToDoubleFunction<Point> value) {
        return Reports.each(some.size(), i -> value.applyAsDouble(some.get(i)));
    }

    private static double mean(List<Point> some, ToDoubleFunction<Point> value) {
        return some.stream()
                .filter(point -> !Double.isNaN(point.observed))
                .mapToDouble(value)
                .average()
                .orElse(Double.NaN);
    }

    private double time(Point point) {
        return frame.time((point.sample.from() + point.sample.to() - 1) / 2.0);
    }

    private static void warnOfShortfall(List<Point> own, Findings findings) {
        List<Point> missed = own.stream()
                .filter(point -> !(point.predicted > (1 - TAKEN) * point.observed))
                .toList();
        missed.stream()
                .min(Comparator.comparingDouble(point -> point.predicted / point.observed))
                .ifPresent(
                        worst -> findings.warning(
                                Place.setting("max-f"),
                                worst.component.source() + " cannot take its landings in " + missed.size()
                                        + " seasons. At worst, in "
                                        + worst.sample.key().year() + ", it takes "
                                        + Numbers.rounded(worst.predicted, 3) + " t of "
                                        + Numbers.rounded(worst.observed, 3) + ".",
                                "The stock is too small for these landings: check their unit, the fleet's curves, and the weights."));
    }

    /** The series of a kind side by side: residuals over time, or for lengths their means over all samples. */
    private void addOverview(Result.Builder result, Component.Kind kind, List<Point> some) {
        List<String> all =
                some.stream().map(point -> point.component.source()).distinct().toList();
        int charts = Math.ceilDiv(all.size(), MOST_ROWS);
        for (int i = 0; i < charts; i++) {
            List<String> sources = all.subList(i * all.size() / charts, (i + 1) * all.size() / charts)
                    .reversed();
            ToDoubleFunction<Point> across = kind.isByLength() ? Point::length : this::time;
            ToDoubleFunction<Point> row = point -> sources.indexOf(point.component.source());
            List<Point> own =
                    some.stream().filter(point -> row.applyAsDouble(point) >= 0).toList();
            result.chart(
                    Section.DIAGNOSTICS,
                    new Chart(
                            kind.id + "-residuals" + (i == 0 ? "" : "-" + (i + 1)),
                            kind.title
                                    + (kind.isByLength() ? ": mean residuals" : ": residuals")
                                    + (charts == 1 ? "" : " (" + (i + 1) + " of " + charts + ")"),
                            kind.isByLength() ? ProcessReport.lengthScale() : Scale.of("Year", ""),
                            Scale.of("", "").withCategories(sources),
                            List.of(bubbles(
                                    group(own, point -> List.of(row.applyAsDouble(point), across.applyAsDouble(point))),
                                    across,
                                    row))));
        }
    }

    private static List<List<Point>> group(List<Point> some, Function<Point, List<Number>> key) {
        return List.copyOf(some.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static Series bubbles(List<List<Point>> groups, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        List<Point> firsts = groups.stream().map(List::getFirst).toList();
        return Series.of(
                Series.Mark.BUBBLES,
                "Residual",
                values(firsts, x),
                values(firsts, y),
                Reports.each(groups.size(), i -> mean(groups.get(i), Point::residual)));
    }

    private static String title(Component component) {
        return component.kind().title + ", " + component.source();
    }

    private void addTotals(Result.Builder result, List<Point> own) {
        Component component = own.getFirst().component;
        List<Series> series = new ArrayList<>();
        for (String zone :
                own.stream().map(point -> point.sample.key().zone()).distinct().toList()) {
            List<Point> sorted = own.stream()
                    .filter(point -> point.sample.key().zone().equals(zone))
                    .sorted(Comparator.comparingDouble(this::time))
                    .toList();
            series.add(Series.of(
                    Series.Mark.POINTS,
                    zone.isEmpty() ? "Observed" : zone,
                    values(sorted, this::time),
                    values(sorted, Point::observed)));
            series.add(Series.of(
                    Series.Mark.LINE,
                    zone.isEmpty() ? "Predicted" : zone,
                    values(sorted, this::time),
                    values(sorted, Point::predicted)));
        }
        result.chart(
                component.survey() ? Section.DIAGNOSTICS : Section.DETAIL,
                new Chart(
                        component.name(),
                        title(component),
                        Scale.of("Year", ""),
                        Scale.of(component.kind().title, component.survey() ? "" : "t")
                                .fromZero(),
                        series));
    }

    private void addLengths(Result.Builder result, List<Point> own) {
        Component component = own.getFirst().component;
        List<List<Point>> byLength = group(
                own.stream().sorted(Comparator.comparingDouble(Point::lower)).toList(), point -> List.of(point.lower));
        double[] x =
                Reports.each(byLength.size(), i -> byLength.get(i).getFirst().length());
        result.chart(
                        Section.DETAIL,
                        new Chart(
                                component.name(),
                                title(component) + ": mean of all samples",
                                ProcessReport.lengthScale(),
                                Scale.of(component.kind().isComposition() ? "Share" : "Numbers", "per cm")
                                        .fromZero(),
                                List.of(
                                        Series.of(
                                                Series.Mark.POINTS,
                                                "Observed",
                                                x,
                                                Reports.each(
                                                        x.length,
                                                        i -> mean(
                                                                byLength.get(i),
                                                                point -> point.observed / point.width))),
                                        Series.of(
                                                Series.Mark.LINE,
                                                "Predicted",
                                                x,
                                                Reports.each(
                                                        x.length,
                                                        i -> mean(
                                                                byLength.get(i),
                                                                point -> point.predicted / point.width))))))
                .chart(
                        Section.DETAIL,
                        new Chart(
                                component.name() + "/residuals",
                                title(component) + ": mean residuals by year",
                                ProcessReport.lengthScale(),
                                Scale.of("Year", ""),
                                List.of(bubbles(
                                        group(
                                                own,
                                                point -> List.of(
                                                        point.sample.key().year(), point.lower)),
                                        Point::length,
                                        point -> point.sample.key().year()))));
    }
}
