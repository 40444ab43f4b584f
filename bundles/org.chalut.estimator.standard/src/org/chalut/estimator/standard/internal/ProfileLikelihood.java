package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.Parallel;

/** The best objective at each held value of one parameter, in all and by component of the data. */
final class ProfileLikelihood {
    private static final int POINTS_EACH_SIDE = 4;
    private static final double REACH = 3;
    /** Half the 95 % point of chi-squared with one degree of freedom. */
    static final double DROP = 1.9207;

    private static final double HIGHER = 1e-2;
    private static final int MOST_DRAWN = 6;

    private final String name;
    private final double[] grid;
    private final List<String> components;
    /** How much lower than at the optimum, by value: the total, and then each component. */
    private final double[][] losses;

    ProfileLikelihood(
            Profile profile, Climb climb, List<Parameter> parameters, Optimum best, int threads, Findings findings) {
        name = profile.parameter();
        int position = parameters.stream().map(Parameter::name).toList().indexOf(name);
        double estimate = best.values()[position];
        grid = (profile.values().isEmpty()
                        ? usualGrid(best, position)
                        : profile.values().stream().mapToDouble(Double::doubleValue))
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        Map<String, Expr> parts = new LinkedHashMap<>(climb.problem().components());
        if (climb.settings().priors()) {
            parts.put("priors", climb.problem().logPrior());
        }
        components = List.copyOf(parts.keySet());
        Expr all = Expr.concat(Stream.concat(Stream.of(climb.objective()), parts.values().stream())
                .toList());
        losses = new double[grid.length][];
        // Each side works outwards from the estimate, every fit starting where the last ended.
        Parallel.forEach(2, threads, side -> {
            Tape tape = climb.problem().tape(all);
            double[] values = best.values();
            tape.evaluate(values);
            double[] top =
                    IntStream.range(0, all.size()).mapToDouble(tape::value).toArray();
            for (int step = 0; step < grid.length; step++) {
                int i = side == 0 ? step : grid.length - 1 - step;
                if (grid[i] >= estimate == (side == 0)) {
                    List<Parameter> held = new ArrayList<>(parameters);
                    held.set(position, parameters.get(position).fixedAt(grid[i]));
                    values[position] = grid[i];
                    values = climb.direct(held, values, 1).values();
                    tape.evaluate(values);
                    losses[i] = IntStream.range(0, top.length)
                            .mapToDouble(part -> top[part] - tape.value(part))
                            .map(fall -> Double.isFinite(fall) ? fall : Double.NaN)
                            .toArray();
                }
            }
        });
        if (Stream.of(losses).anyMatch(loss -> loss[0] < -HIGHER)) {
            findings.warning(
                    Place.WHOLE,
                    "The profile of " + name + " rises above the fit, so that is not the best optimum.",
                    "Try more starts, or start from the profile's best value.");
        }
    }

    /** Evenly on the scale without bounds. With no standard error, or a huge one, it is taken as 1. */
    private static DoubleStream usualGrid(Optimum best, int position) {
        FreeScale scale = best.scale();
        int coordinate = IntStream.range(0, scale.dimension())
                .filter(i -> scale.position(i) == position)
                .findFirst()
                .orElseThrow();
        double variance = best.curvature()
                .map(found -> found.variance(Arrays.stream(best.interior())
                        .mapToDouble(i -> i == coordinate ? 1 : 0)
                        .toArray()))
                .orElse(0.0);
        boolean unbounded = Double.isInfinite(scale.parameter(coordinate).lower())
                && Double.isInfinite(scale.parameter(coordinate).upper());
        double se = variance > 0 && (unbounded || variance < 1) ? Math.sqrt(variance) : 1;
        return IntStream.rangeClosed(-POINTS_EACH_SIDE, POINTS_EACH_SIDE).mapToDouble(step -> {
            double[] point = best.point().clone();
            point[coordinate] += REACH * se * step / POINTS_EACH_SIDE;
            return scale.values(point)[position];
        });
    }

    private double[] loss(int part) {
        return Stream.of(losses).mapToDouble(loss -> loss[part]).toArray();
    }

    /** Where the total first rises or falls through the 95 % level, by interpolating its root; NaN if it does not. */
    private double crossing(boolean rising) {
        double[] root = Arrays.stream(loss(0))
                .map(loss -> Math.sqrt(Math.max(0, loss)) - Math.sqrt(DROP))
                .toArray();
        return IntStream.range(1, grid.length)
                .filter(i -> rising ? root[i - 1] < 0 && root[i] >= 0 : root[i - 1] >= 0 && root[i] < 0)
                .mapToDouble(i -> grid[i - 1] + (grid[i] - grid[i - 1]) * root[i - 1] / (root[i - 1] - root[i]))
                .findFirst()
                .orElse(Double.NaN);
    }

    void addTo(Result.Builder result, int number) {
        DoubleFunction<String> limit =
                value -> Double.isNaN(value) ? "beyond the values tried" : Numbers.rounded(value, 4);
        List<String> labels =
                Stream.concat(Stream.of("total"), components.stream()).toList();
        List<Series> lines = IntStream.range(0, components.size() > 1 ? labels.size() : 1)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> part == 0
                        ? Double.NEGATIVE_INFINITY
                        : -Arrays.stream(loss(part))
                                .map(Math::abs)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0)))
                .limit(1 + MOST_DRAWN)
                .map(part -> Series.of(Series.Mark.LINE, labels.get(part), grid, loss(part)))
                .toList();
        String title = "Profile likelihood of " + name;
        result.statement(
                        Section.DIAGNOSTICS,
                        "By its profile, the 95 % interval of " + name + " runs from " + limit.apply(crossing(false))
                                + " to " + limit.apply(crossing(true)) + ".")
                .table(
                        labels.size() > 1 + MOST_DRAWN ? Section.SUPPORT : Section.DETAIL,
                        "profile-" + number,
                        title,
                        Table.of(
                                List.of(Axis.numbers("value", "", grid), Axis.labels("component", labels)),
                                Column.of(
                                                "loss",
                                                "",
                                                Stream.of(losses)
                                                        .flatMapToDouble(Arrays::stream)
                                                        .toArray())
                                        .titled("Fall in log likelihood")))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "profile-" + number,
                                title,
                                Scale.of(name, ""),
                                Scale.of("Fall in log likelihood", ""),
                                lines));
    }
}
