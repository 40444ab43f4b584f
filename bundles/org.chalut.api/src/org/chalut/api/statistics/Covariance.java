package org.chalut.api.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/**
 * The covariance C of the errors of all the parameters of a problem, in their order and on their own scales. A parameter
 * that is held has none. Immutable.
 *
 * <p>It is kept as a square root: the errors are e = B z, where z are independent with variance 1, so that C = B B'.
 * B is applied as a list of terms, each of which adds a multiple of a z, or of a finished error, to an error. The sparse
 * Cholesky factor of a precision matrix fits that form, so thousands of random effects need no dense matrix.
 */
public final class Covariance {
    /** A variance that is left after the earlier parameters, as a share of the whole, is taken as 0 below this. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final double IMPOSSIBLE = -1e-6;

    private final int size;
    private final int rank;
    private final int[] targets;
    /** The position of an error or, from the size on, of a z. */
    private final int[] origins;

    private final double[] weights;

    private Covariance(int size, int[] targets, int[] origins, double[] weights) {
        this.size = size;
        this.targets = targets;
        this.origins = origins;
        this.weights = weights;
        rank = Math.max(0, IntStream.of(origins).max().orElse(0) + 1 - size);
        if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A covariance must be finite.");
        }
    }

    private static final class Terms {
        private final IntStream.Builder targets = IntStream.builder();
        private final IntStream.Builder origins = IntStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        void add(int target, int origin, double weight) {
            if (weight != 0) {
                targets.add(target);
                origins.add(origin);
                weights.add(weight);
            }
        }

        Covariance of(int size) {
            return new Covariance(
                    size,
                    targets.build().toArray(),
                    origins.build().toArray(),
                    weights.build().toArray());
        }
    }

    /**
     * From the whole matrix, which may be singular. Only its lower triangle is read.
     *
     * @throws IllegalArgumentException if it is not positive semi-definite
     */
    public static Covariance of(double[][] matrix) {
        int size = matrix.length;
        List<double[]> factors = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            double[] column = new double[size];
            for (int i = j; i < size; i++) {
                column[i] = matrix[i][j];
            }
            for (double[] earlier : factors) {
                for (int i = j; i < size; i++) {
                    column[i] -= earlier[j] * earlier[i];
                }
            }
            if (!(column[j] >= IMPOSSIBLE * Math.abs(matrix[j][j]))) {
                throw new IllegalArgumentException("The covariance matrix is not positive semi-definite.");
            } else if (column[j] > NEGLIGIBLE * matrix[j][j]) {
                double root = Math.sqrt(column[j]);
                factors.add(Arrays.stream(column).map(value -> value / root).toArray());
            }
        }
        return ofFactors(size, factors);
    }

    /** From independent moves of so many parameters, whose outer products add up to the matrix: the columns of B. */
    public static Covariance ofFactors(int size, List<double[]> factors) {
        if (factors.size() > size) {
            return of(product(size, factors));
        }
        Terms terms = new Terms();
        for (int k = 0; k < factors.size(); k++) {
            for (int i = 0; i < size; i++) {
                terms.add(i, size + k, factors.get(k)[i]);
            }
        }
        return terms.of(size);
    }

    private static double[][] product(int size, List<double[]> factors) {
        double[][] lower = new double[size][size];
        for (double[] factor : factors) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    lower[i][j] += factor[i] * factor[j];
                }
            }
        }
        return lower;
    }

    /**
     * From the sparse lower Cholesky factor L of a precision matrix, L L' = C⁻¹, given column by column.
     *
     * @param size the number of all the parameters
     * @param positions for each row of L, the position of its parameter. Those that are absent are held
     * @param rows for each column, the rows that have a value: its own first, and then later ones
     * @param values the values in those rows
     */
    public static Covariance ofPrecisionFactor(int size, int[] positions, int[][] rows, double[][] values) {
        Terms terms = new Terms();
        // It solves L' e = z from the last row up.
        for (int j = positions.length - 1; j >= 0; j--) {
            int target = Objects.checkIndex(positions[j], size);
            for (int k = 0; k < rows[j].length; k++) {
                if (k == 0 ? rows[j][k] != j : rows[j][k] <= j) {
                    throw new IllegalArgumentException(
                            "Column " + j + " must start on the diagonal, and stay below it.");
                }
                terms.add(
                        target, k == 0 ? size + j : positions[rows[j][k]], (k == 0 ? 1 : -values[j][k]) / values[j][0]);
            }
        }
        return terms.of(size);
    }

    /** The number of parameters. */
    public int size() {
        return size;
    }

    /** The number of independent z. */
    public int rank() {
        return rank;
    }

    /** The errors B z, for as many z as the rank. */
    public double[] errors(double[] z) {
        double[] all = new double[size + rank];
        System.arraycopy(z, 0, all, size, rank);
        for (int term = 0; term < weights.length; term++) {
            all[targets[term]] += weights[term] * all[origins[term]];
        }
        return Arrays.copyOf(all, size);
    }

    /** B' g, and what is left of the work before it. */
    private double[] transposed(double[] gradient) {
        double[] all = Arrays.copyOf(gradient, size + rank);
        for (int term = weights.length - 1; term >= 0; term--) {
            all[origins[term]] += weights[term] * all[targets[term]];
        }
        return Arrays.copyOfRange(all, size, all.length);
    }

    /** The variance g' C g of a quantity whose gradient by the parameters is g: the delta method. */
    public double variance(double[] gradient) {
        double sum = 0;
        for (double part : transposed(gradient)) {
            sum += part * part;
        }
        return sum;
    }

    /** The covariances of one parameter with each: a row of C. */
    public double[] row(int parameter) {
        double[] unit = new double[size];
        unit[parameter] = 1;
        return errors(transposed(unit));
    }

    /** The parameters that have an error. */
    BitSet moved() {
        BitSet moved = new BitSet();
        IntStream.of(targets).forEach(moved::set);
        return moved;
    }

    /** Its terms, with positions counted from 1. It must have one. */
    Table table() {
        return Table.of(
                List.of(Axis.range("term", 1, weights.length)),
                Column.of(
                        "to", "", IntStream.of(targets).mapToDouble(i -> i + 1).toArray()),
                Column.of(
                        "from",
                        "",
                        IntStream.of(origins).mapToDouble(i -> i + 1).toArray()),
                Column.of("weight", "", weights));
    }

    static Covariance read(int size, Table terms) {
        Function<String, int[]> positions =
                name -> Arrays.stream(terms.column(name).toArray())
                        .mapToInt(number -> (int) number - 1)
                        .toArray();
        return new Covariance(
                size,
                positions.apply("to"),
                positions.apply("from"),
                terms.column("weight").toArray());
    }
}
