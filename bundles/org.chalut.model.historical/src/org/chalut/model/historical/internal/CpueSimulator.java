package org.chalut.model.historical.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;

/**
 * Draws the numbers of each group anew under its real catches, by the equations of {@link Density}, and then its CPUE in
 * the years that have one. A CPUE that falls below zero is set to zero, as the data cannot hold less.
 */
record CpueSimulator(Inputs inputs, Community community) implements Problem.DataSimulator {
    @Override
    public Inputs simulate(double[] parameters, RandomStreams random) {
        Dataset series = inputs.dataset(HistoricalRoles.SERIES).orElseThrow();
        GroupRecords records = new GroupRecords(series, new Findings());
        Column cpue = records.require(GroupSeries.CPUE);
        double[] values = IntStream.range(0, cpue.size())
                .mapToDouble(row -> records.number(row, GroupSeries.CPUE))
                .toArray();
        for (int s = 0; s < community.groups().size(); s++) {
            double[] index = index(s, parameters, random.of("group", s));
            for (int row : records.rows(community.groups().get(s).name())) {
                int t = community.years().positionOf(records.number(row, Axis.YEAR));
                if (t >= 0 && !Double.isNaN(values[row])) {
                    values[row] = index[t];
                }
            }
        }
        return inputs.withDatasets(
                HistoricalRoles.SERIES.id(),
                List.of(new Dataset(
                        series.name(),
                        series.role(),
                        series.table().with(Column.of(cpue.name(), cpue.unit(), values)))));
    }

    /** The CPUE of a group in each year. It writes the group's new states among the parameters. */
    private double[] index(int s, double[] parameters, RandomGenerator random) {
        Group group = community.groups().get(s);
        int at = Density.position(community, s);
        double first = parameters[at];
        double variance = parameters[at + 2];
        double q = parameters[community.classes().indexOf(community.classOf(s))];
        Expr state = Expr.variable(2);
        Tape step = new Tape(
                List.of(state),
                Density.expected(
                                state.at(0),
                                state.at(1),
                                Expr.constant(1),
                                Expr.constant(parameters[at + 1]),
                                community.settings().balance())
                        .atLeast(community.settings().floor()));
        double[] index = new double[community.years().size()];
        double start = 1;
        for (int t = 0; t < index.length; t++) {
            step.evaluate(new double[] {start, group.catches()[t] / first});
            double end = step.value(0) * Math.exp(Math.sqrt(variance) * random.nextGaussian());
            parameters[at + 3 + t] = Math.log(end);
            index[t] = Math.max(
                    0, q * first * (start + end) / 2 + Math.sqrt(variance * group.noise()) * random.nextGaussian());
            start = end;
        }
        return index;
    }
}
