package org.chalut.model.inout.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * The yield curves of area A, the diagnosis that follows, and the two stocks behind them.
 *
 * @param all a split for each β of an even grid and of the settings, in order
 * @param estimated the split at β*, if there is one
 */
record YieldResult(Aligned data, InOutSettings settings, List<Split> all, Optional<Split> estimated) {
    static final Scale MULTIPLIER = Scale.of("Multiplier of the effort in area A", "");

    private static final int STEPS_IN_A_UNIT = 20;
    private static final double FLAT = 1.01;

    static String label(Split split) {
        return "β = " + Numbers.rounded(split.beta(), 2);
    }

    private List<Split> shown() {
        return all.stream()
                .filter(split -> settings.betas().contains(split.beta()))
                .toList();
    }

    private Axis betaAxis() {
        return Axis.numbers(
                "beta", "", shown().stream().mapToDouble(Split::beta).toArray());
    }

    private Column column(String name, String title, String unit, Function<Split, double[]> values) {
        return Column.of(
                        name,
                        unit,
                        shown().stream()
                                .map(values)
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                .titled(title);
    }

    private Column single(String name, String title, String unit, ToDoubleFunction<Split> value) {
        return column(name, title, unit, split -> new double[] {value.applyAsDouble(split)});
    }

    private double best(Split split) {
        return split.bestMultiplier(settings.maxMultiplier());
    }

    /** The change of yield in percent for 1 % more effort than now. Unlike the maximum, it does not depend on the range searched. */
    private static double response(Split split) {
        return (split.yieldAt(1.001) - split.yieldAt(0.999)) / (0.002 * split.yieldAt(1));
    }

    /** Whether the advice on effort depends on β, in plain words. */
    String diagnosis() {
        List<Boolean> overfished =
                all.stream().map(split -> response(split) < 0).toList();
        String less = "a little less effort in area A would give it more yield in the long term";
        String more = "a little more effort in area A would give it more yield in the long term";
        if (!overfished.contains(!overfished.getFirst())) {
            return "The diagnosis does not depend on β: whatever the local share, "
                    + (overfished.getFirst() ? less : more) + "." + flatness();
        }
        List<String> runs = new ArrayList<>();
        for (int i = 0, start = 0; i < all.size(); i++) {
            if (i == all.size() - 1 || !overfished.get(i + 1).equals(overfished.get(i))) {
                runs.add("For β "
                        + (start == i
                                ? "= "
                                : "from " + Numbers.exact(all.get(start).beta()) + " to ")
                        + Numbers.exact(all.get(i).beta()) + ", " + (overfished.get(i) ? less : more) + ".");
                start = i + 1;
            }
        }
        return "The diagnosis depends on β. " + String.join(" ", runs) + flatness();
    }

    private String flatness() {
        List<String> flat = all.stream()
                .filter(split -> split.yieldAt(best(split)) < FLAT * split.yieldAt(1))
                .map(split -> Numbers.exact(split.beta()))
                .toList();
        return flat.isEmpty()
                ? ""
                : " At β = " + String.join(", ", flat) + " the curve is flat: the best effort gains under 1 %.";
    }

    void addTo(Result.Builder result) {
        estimated.ifPresent(split -> result.statement(
                Section.ADVICE,
                "At β*, the effort of now gives " + Numbers.rounded(split.yieldAt(1), 3) + " t in the long term, and "
                        + (Double.isNaN(best(split))
                                ? "the yield has no maximum up to " + Numbers.exact(settings.maxMultiplier())
                                        + " times that effort."
                                : Numbers.rounded(best(split), 2) + " times that effort gives the most, "
                                        + Numbers.rounded(split.yieldAt(best(split)), 3) + " t.")));
        result.table(
                Section.ADVICE,
                "maxima",
                "The highest yield of area A, where there is one in range",
                Table.of(
                        List.of(betaAxis()),
                        single("status-quo", "Yield at the effort of now", "t", split -> split.yieldAt(1)),
                        single("response", "Change for 1 % more effort", "%", YieldResult::response),
                        single("multiplier", "Best multiplier", "", this::best),
                        single("yield", "Highest yield", "t", split -> split.yieldAt(best(split))),
                        single(
                                "gain",
                                "Gain",
                                "%",
                                split -> 100 * (split.yieldAt(best(split)) / split.yieldAt(1) - 1))));
        addCurves(result);
        addStocks(result);
        addStockCharts(result);
    }

    private void addCurves(Result.Builder result) {
        double[] grid = IntStream.rangeClosed(0, (int) (settings.maxMultiplier() * STEPS_IN_A_UNIT))
                .mapToDouble(i -> (double) i / STEPS_IN_A_UNIT)
                .toArray();
        Function<ToDoubleBiFunction<Split, Double>, Function<Split, double[]>> along =
                value -> split -> Arrays.stream(grid)
                        .map(multiplier -> value.applyAsDouble(split, multiplier))
                        .toArray();
        Function<Split, double[]> yields = along.apply(Split::yieldAt);
        Function<Split, double[]> perRecruit =
                along.apply((split, multiplier) -> split.yieldAt(multiplier) / split.recruits());
        result.table(
                Section.SUPPORT,
                "yield",
                "Equilibrium of area A",
                Table.of(
                        List.of(betaAxis(), Axis.numbers("multiplier", "", grid)),
                        column("yield", "Yield", "t", yields),
                        column("cpue", "CPUE", "t", along.apply(Split::cpue)),
                        column("ypr", "Yield per recruit", "kg", perRecruit),
                        column(
                                "local-yield",
                                "Of which local",
                                "t",
                                along.apply((split, multiplier) -> multiplier * split.localCpue(multiplier)))));
        List<Series> peaks = lines(grid, yields);
        peaks.add(Series.of(
                Series.Mark.POINTS,
                "Maximum",
                shown().stream().mapToDouble(this::best).toArray(),
                shown().stream()
                        .mapToDouble(split -> split.yieldAt(best(split)))
                        .toArray()));
        result.chart(
                Section.ADVICE,
                new Chart(
                        "yield",
                        "Long-term yield of area A",
                        MULTIPLIER,
                        Scale.of("Yield", "t").fromZero(),
                        peaks));
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "ypr",
                        "Yield per recruit of area A",
                        MULTIPLIER,
                        Scale.of("Yield per recruit", "kg").fromZero(),
                        lines(grid, perRecruit)));
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "cpue",
                        "Long-term CPUE of area A",
                        MULTIPLIER,
                        Scale.of("CPUE", "t").fromZero(),
                        lines(grid, along.apply(Split::cpue))));
    }

    private List<Series> lines(double[] x, Function<Split, double[]> y) {
        List<Series> lines = new ArrayList<>();
        shown().forEach(split -> lines.add(Series.of(Series.Mark.LINE, label(split), x, y.apply(split))));
        estimated
                .filter(split -> !settings.betas().contains(split.beta()))
                .ifPresent(split ->
                        lines.add(Series.of(Series.Mark.LINE, label(split).replace("β", "β*"), x, y.apply(split))));
        return lines;
    }

    private void addStocks(Result.Builder result) {
        result.table(
                Section.DETAIL,
                "recruits",
                "Mean recruitment",
                Table.of(
                        List.of(betaAxis()),
                        single(
                                "wide",
                                "Wide stock",
                                "thousands",
                                split -> split.reference().wideRecruits()),
                        single(
                                "local",
                                "Local stock",
                                "thousands",
                                split -> split.reference().localRecruits())));
        result.table(
                Section.DETAIL,
                "reference-f",
                "Reference F",
                Table.of(
                        List.of(betaAxis(), data.ageAxis()),
                        column(
                                "wide-inside",
                                "Wide stock in A",
                                "per year",
                                split -> split.reference().wideInside()),
                        column(
                                "wide-outside",
                                "Wide stock in B",
                                "per year",
                                split -> split.reference().wideOutside()),
                        column(
                                "local",
                                "Local stock",
                                "per year",
                                split -> split.reference().localF())));
        result.table(
                Section.SUPPORT,
                "stocks",
                "The two stocks at age",
                Table.of(
                        List.of(betaAxis(), data.yearAxis(), data.ageAxis()),
                        column("wide-N", "Wide stock", "thousands", Split::wideNumbers),
                        column("local-N", "Local stock", "thousands", Split::localNumbers),
                        column("wide-inside-F", "F of the wide stock in A", "per year", Split::wideInside),
                        column("wide-outside-F", "F of the wide stock in B", "per year", Split::wideOutside),
                        column("local-F", "F of the local stock", "per year", Split::localF),
                        column(
                                "local-catch",
                                "Catch of the local stock",
                                "thousands",
                                split -> data.each(
                                        cell -> split.beta() * data.inside().catches()[cell])),
                        column(
                                "wide-catch",
                                "Catch of the wide stock",
                                "thousands",
                                split -> data.each(cell ->
                                        (1 - split.beta()) * data.inside().catches()[cell]
                                                + data.outside().catches()[cell]))));
    }

    private void addStockCharts(Result.Builder result) {
        Scale beta = Scale.of("β", "").showing("beta");
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "recruits",
                        "Mean recruitment at each β",
                        beta,
                        Scale.of("Recruits", "thousands").fromZero(),
                        List.of(
                                overBeta(
                                        "Wide stock", split -> split.reference().wideRecruits()),
                                overBeta(
                                        "Local stock",
                                        split -> split.reference().localRecruits()))));
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "partial-f",
                        "Reference F at each β",
                        beta,
                        Scale.of("Mean F over all ages", "per year").fromZero(),
                        List.of(
                                overBeta(
                                        "Wide stock in B",
                                        split -> mean(split.reference().wideOutside())),
                                overBeta(
                                        "Local stock",
                                        split -> split.beta() == 0
                                                ? Double.NaN
                                                : mean(split.reference().localF())),
                                overBeta(
                                        "Wide stock in A",
                                        split -> mean(split.reference().wideInside())))));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private Series overBeta(String label, ToDoubleFunction<Split> value) {
        return Series.of(
                Series.Mark.LINE,
                label,
                all.stream().mapToDouble(Split::beta).toArray(),
                all.stream().mapToDouble(value).toArray());
    }
}
