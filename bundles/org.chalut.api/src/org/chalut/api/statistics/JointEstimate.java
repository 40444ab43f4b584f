package org.chalut.api.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Quantile;
import org.chalut.numerics.support.Smooth;

/**
 * All the parameters of a fit together, random effects included: their values, and their covariance or joint draws. The
 * platform stores it with the result. Immutable.
 *
 * <p>A normal error is taken on the scale without bounds that {@link Parameter} describes, so that a drawn value never
 * leaves its bounds. A positive parameter is thus lognormal, with its estimate as the median.
 */
public final class JointEstimate {
    private static final String VALUES = "joint-estimate";
    private static final String COVARIANCE = "joint-covariance";
    private static final String DRAWS = "joint-draws";

    private final Table table;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final Covariance covariance;
    private final List<double[]> draws;

    private JointEstimate(Table table, Covariance covariance, List<double[]> draws) {
        this.table = table;
        this.covariance = covariance == null || covariance.rank() == 0 ? null : covariance;
        this.draws = draws;
        values = table.column(Column.VALUE).toArray();
        lower = bounds("lower", Double.NEGATIVE_INFINITY);
        upper = bounds("upper", Double.POSITIVE_INFINITY);
    }

    private double[] bounds(String column, double none) {
        return Arrays.stream(table.column(column).toArray())
                .map(bound -> Double.isNaN(bound) ? none : bound)
                .toArray();
    }

    private static Table tableOf(Problem problem, double[] values) {
        List<Parameter> parameters = problem.parameters();
        return Table.of(
                List.of(Axis.labels(
                        FitResult.PARAMETER,
                        parameters.stream().map(Parameter::name).toList())),
                FitTables.column(Column.VALUE, Arrays.stream(values)),
                FitTables.column("lower", parameters.stream().mapToDouble(Parameter::lower)),
                FitTables.column("upper", parameters.stream().mapToDouble(Parameter::upper)));
    }

    /** An estimate of each parameter of a problem, with their covariance if it is known. */
    public static JointEstimate of(Problem problem, double[] values, Optional<Covariance> covariance) {
        if (covariance.filter(given -> given.size() != values.length).isPresent()) {
            throw new IllegalArgumentException("The covariance must cover all " + values.length + " parameters.");
        }
        return new JointEstimate(tableOf(problem, values), covariance.orElse(null), List.of());
    }

    /** At least two draws of equal weight, each of all the parameters of a problem. Its values are their medians. */
    public static JointEstimate ofDraws(Problem problem, List<double[]> draws) {
        if (draws.size() < 2) {
            throw new IllegalArgumentException("A posterior needs at least two draws.");
        }
        double[] medians = IntStream.range(0, problem.parameters().size())
                .mapToDouble(i -> Quantile.of(draws.stream().mapToDouble(draw -> draw[i]), 0.5))
                .toArray();
        return new JointEstimate(
                tableOf(problem, medians),
                null,
                draws.stream().map(double[]::clone).toList());
    }

    /** That of a result; empty if its estimator gave none, or an earlier release stored it. */
    static Optional<JointEstimate> read(Result result) {
        return result.findTable(VALUES).map(table -> {
            int size = table.size();
            double[] all = result.findTable(DRAWS)
                    .map(found -> found.column(Column.VALUE).toArray())
                    .orElse(new double[0]);
            return new JointEstimate(
                    table,
                    result.findTable(COVARIANCE)
                            .map(terms -> Covariance.read(size, terms))
                            .orElse(null),
                    IntStream.range(0, all.length / size)
                            .mapToObj(draw -> Arrays.copyOfRange(all, draw * size, (draw + 1) * size))
                            .toList());
        });
    }

    /** Adds its tables to a result, from which {@link FitResult#joint} reads it. The platform does this for each fit. */
    public void addTo(Result.Builder result) {
        result.table(Section.SUPPORT, VALUES, "All parameters, with their bounds", table);
        if (covariance != null) {
            result.table(Section.SUPPORT, COVARIANCE, "A square root of their covariance", covariance.table());
        } else if (!draws.isEmpty()) {
            result.table(
                    Section.SUPPORT,
                    DRAWS,
                    "Joint draws of all parameters",
                    Table.of(
                            List.of(Axis.range("draw", 1, draws.size()), names()),
                            FitTables.column(Column.VALUE, draws.stream().flatMapToDouble(Arrays::stream))));
        }
    }

    /** The names of the parameters, in the order of the problem. */
    public Axis names() {
        return table.axes().getFirst();
    }

    /** The estimates, or the posterior medians. */
    public double[] values() {
        return values.clone();
    }

    /** Whether it has a covariance or draws. A fit that found no strict maximum has neither. */
    public boolean hasError() {
        return covariance != null || !draws.isEmpty();
    }

    /** The number of its draws; 0 if it has none. */
    public int drawCount() {
        return draws.size();
    }

    /** One of its draws, counted from 0. */
    public double[] draw(int number) {
        return draws.get(number).clone();
    }

    /** The parameters that have an error, as against those that are held or lie on a bound. */
    public BitSet estimated() {
        BitSet estimated = covariance == null ? new BitSet() : covariance.moved();
        draws.forEach(draw -> IntStream.range(0, values.length)
                .filter(i -> draw[i] != values[i])
                .forEach(estimated::set));
        return estimated;
    }

    /** The covariance of an estimate; empty if it is unknown, or if there are draws instead. */
    public Optional<Covariance> covariance() {
        return Optional.ofNullable(covariance);
    }

    /** Random values of the parameters: one of its draws, or a draw from its normal approximation. */
    public double[] sample(RandomGenerator random) {
        if (!draws.isEmpty()) {
            return draw(random.nextInt(draws.size()));
        } else if (covariance == null) {
            throw new IllegalStateException("The fit has no covariance and no draws.");
        }
        double[] z = new double[covariance.rank()];
        Arrays.setAll(z, k -> random.nextGaussian());
        double[] errors = covariance.errors(z);
        Arrays.setAll(errors, i -> moved(i, errors[i] == 0 ? 0 : errors[i] / slope(i)));
        return errors;
    }

    /** Its values, moved on the scale without bounds as far as some values lie from those of a like fit. */
    public double[] shiftedLike(JointEstimate other, double[] otherValues) {
        double[] shifted = new double[values.length];
        Arrays.setAll(
                shifted,
                i -> moved(
                        i,
                        otherValues[i] == other.values[i]
                                ? 0
                                : other.free(i, otherValues[i]) - other.free(i, other.values[i])));
        return shifted;
    }

    /** The first parameter that some other values put outside its bounds, if any. */
    public OptionalInt outside(double[] others) {
        return IntStream.range(0, values.length)
                .filter(i -> others[i] != values[i] && !(others[i] >= lower[i] && others[i] <= upper[i]))
                .findFirst();
    }

    private double free(int i, double value) {
        boolean below = Double.isFinite(lower[i]);
        boolean above = Double.isFinite(upper[i]);
        // A draw may have been rounded onto its bound.
        return !below && !above
                ? value
                : (below ? Math.log(Math.max(Math.ulp(value), value - lower[i])) : 0)
                        - (above ? Math.log(Math.max(Math.ulp(value), upper[i] - value)) : 0);
    }

    /** The derivative of a parameter by its value on the scale without bounds. */
    private double slope(int i) {
        double inverse = 1 / (values[i] - lower[i]) + 1 / (upper[i] - values[i]);
        return inverse == 0 ? 1 : 1 / inverse;
    }

    private double moved(int i, double step) {
        if (step == 0) {
            return values[i];
        }
        double free = free(i, values[i]) + step;
        if (Double.isFinite(upper[i] - lower[i])) {
            return Math.min(upper[i], lower[i] + (upper[i] - lower[i]) * Smooth.logistic(free));
        }
        return Double.isFinite(lower[i])
                ? lower[i] + Math.exp(free)
                : Double.isFinite(upper[i]) ? upper[i] - Math.exp(-free) : free;
    }
}
