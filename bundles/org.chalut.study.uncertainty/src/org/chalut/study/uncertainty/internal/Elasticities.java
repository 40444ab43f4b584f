package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chalut.api.model.Replicate;
import org.chalut.api.study.Source;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;

/**
 * The slopes of all outputs as each value of one source moves in proportion to itself.
 *
 * @param exact whether those of the focus come from the models' own derivatives
 */
record Elasticities(Source source, List<Direction> directions, List<Replicate> slopes, boolean exact) {
    /** The sum over its values of a function of the elasticity of one figure, whose value is given. */
    double sum(int position, double figure, DoubleUnaryOperator of) {
        double sum = 0;
        for (Replicate slope : slopes) {
            sum += of.applyAsDouble(slope.values()[position] / figure);
        }
        return sum;
    }

    /** The elasticities and derivatives of one figure, on the source's axes other than those that move together. */
    Table table(int position, double figure, List<String> together) {
        Table own = source.table();
        List<Axis> axes = own.axes().stream()
                .filter(axis -> !together.contains(axis.name()))
                .toList();
        double[] elasticities = new double[Grids.size(axes)];
        double[] derivatives = new double[elasticities.length];
        Arrays.fill(elasticities, Double.NaN);
        Arrays.fill(derivatives, Double.NaN);
        for (int i = 0; i < directions.size(); i++) {
            Direction direction = directions.get(i);
            int[] positions = own.positions(direction.cells()[0]);
            int cell = 0;
            for (Axis axis : axes) {
                cell = cell * axis.size() + positions[own.axes().indexOf(axis)];
            }
            double slope = slopes.get(i).values()[position];
            elasticities[cell] = slope / figure;
            derivatives[cell] =
                    direction.cells().length == 1 ? slope / direction.rates()[0] : Double.NaN;
        }
        return Table.of(
                axes,
                Grids.column("elasticity", "Elasticity", "", elasticities.length, cell -> elasticities[cell]),
                Grids.column("derivative", "Derivative", "", derivatives.length, cell -> derivatives[cell]));
    }
}
