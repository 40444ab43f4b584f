package org.chalut.model.depletion.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** A stand-in for the result of a depletion fit, with chosen draws, so that answers can be worked out by hand. */
final class MadeFit {
    private final Map<String, double[]> draws = new LinkedHashMap<>();
    private final Axis seasons;
    private final int count;
    private double[] shares = {0, 0, 0};
    private boolean converged = true;

    /** A fit of three steps with M = 0.1, in seasons from 2001, with a ratio of CVs of 2. */
    MadeFit(int seasons, int count) {
        this.seasons = Axis.range("season", 2001, 2000 + seasons);
        this.count = count;
    }

    MadeFit with(String name, IntToDoubleFunction ofDraw) {
        draws.put(name, IntStream.range(0, count).mapToDouble(ofDraw).toArray());
        return this;
    }

    MadeFit arriving(double... byStep) {
        shares = byStep.clone();
        return this;
    }

    MadeFit unconverged() {
        converged = false;
        return this;
    }

    private Column medians(String stem) {
        return Column.of(
                stem,
                "",
                IntStream.rangeClosed(1, seasons.size())
                        .mapToDouble(
                                s -> StoredFit.quantile(draws.getOrDefault(stem + "[" + s + "]", new double[0]), 0.5))
                        .toArray());
    }

    Inputs among(Inputs others) {
        int cells = 3 * seasons.size();
        Result.Builder result = Result.builder()
                .table(Section.SUPPORT, "seasons", "", Table.of(List.of(seasons), medians("N1"), medians("R")))
                .table(
                        Section.SUPPORT,
                        "steps",
                        "",
                        Table.of(
                                List.of(seasons, Axis.range("step", 1, 3)),
                                Column.of(
                                        "M",
                                        "",
                                        DoubleStream.generate(() -> 0.1)
                                                .limit(cells)
                                                .toArray()),
                                Column.of(
                                        "lambda",
                                        "",
                                        IntStream.range(0, cells)
                                                .mapToDouble(cell -> shares[cell % 3])
                                                .toArray())))
                .table(
                        Section.SUPPORT,
                        "conventions",
                        "",
                        Table.of(List.of(), Column.of("cv-ratio", "", 2), Column.of("floor", "", 1e-6)))
                .table(
                        Section.SUPPORT,
                        "convergence",
                        "",
                        Table.of(List.of(), Column.ofText("converged", List.of(Boolean.toString(converged)))));
        if (!draws.isEmpty()) {
            result.table(
                    Section.SUPPORT,
                    "draws",
                    "",
                    Table.of(
                            List.of(
                                    Axis.range("draw", 1, count),
                                    Axis.labels("parameter", List.copyOf(draws.keySet()))),
                            Column.of(
                                    Column.VALUE,
                                    "",
                                    IntStream.range(0, count)
                                            .boxed()
                                            .flatMapToDouble(draw ->
                                                    draws.values().stream().mapToDouble(values -> values[draw]))
                                            .toArray())));
        }
        return others.withResults("fit", List.of(result.build()));
    }
}
