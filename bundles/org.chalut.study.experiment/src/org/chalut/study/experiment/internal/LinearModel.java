package org.chalut.study.experiment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Main effects and two-way interactions by least squares, with contrasts that add up to zero. */
final class LinearModel {
    /** One column of the design matrix, and the term that it is part of. */
    record Coefficient(String name, String term, double[] column) {}

    /**
     * The fit of one response, by coefficient.
     *
     * @param shares of the total sum of squares that each explains beyond those before it
     */
    record Solution(double[] estimates, double[] errors, double[] p, double[] shares, double r2) {}

    final List<Coefficient> coefficients = new ArrayList<>();

    private final int runs;
    private final double[] norms;
    /** The design matrix, transposed and with rows of length 1. */
    private final RealMatrix transposed;

    private final CholeskyDecomposition cholesky;

    /**
     * The model of runs with these levels.
     *
     * @throws NonPositiveDefiniteMatrixException if they do not determine every coefficient
     */
    LinearModel(List<Factorial.Factor> factors, int[][] levels, boolean interactions) {
        runs = levels.length;
        coefficients.add(new Coefficient(
                "intercept", "", Stream.of(levels).mapToDouble(run -> 1).toArray()));
        List<List<Coefficient>> main = IntStream.range(0, factors.size())
                .mapToObj(i -> contrasts(factors.get(i), i, levels))
                .toList();
        main.forEach(coefficients::addAll);
        for (int i = 0; interactions && i < main.size(); i++) {
            for (List<Coefficient> later : main.subList(i + 1, main.size())) {
                main.get(i)
                        .forEach(a -> later.forEach(b -> coefficients.add(new Coefficient(
                                a.name + " × " + b.name,
                                a.term + " × " + b.term,
                                IntStream.range(0, runs)
                                        .mapToDouble(run -> a.column[run] * b.column[run])
                                        .toArray()))));
            }
        }
        norms = coefficients.stream()
                .mapToDouble(one -> Math.max(Double.MIN_NORMAL, new ArrayRealVector(one.column, false).getNorm()))
                .toArray();
        transposed = new Array2DRowRealMatrix(
                IntStream.range(0, norms.length)
                        .mapToObj(i -> Arrays.stream(coefficients.get(i).column)
                                .map(x -> x / norms[i])
                                .toArray())
                        .toArray(double[][]::new),
                false);
        cholesky = new CholeskyDecomposition(transposed.multiply(transposed.transpose()), 1e-9, 1e-11);
    }

    private static List<Coefficient> contrasts(Factorial.Factor factor, int index, int[][] levels) {
        if (factor.numeric()) {
            return List.of(new Coefficient(
                    factor.label(),
                    factor.label(),
                    Stream.of(levels)
                            .mapToDouble(run -> factor.number(run[index]))
                            .toArray()));
        }
        int last = factor.values().size() - 1;
        return IntStream.range(0, last)
                .mapToObj(level -> new Coefficient(
                        factor.label() + "=" + factor.values().get(level),
                        factor.label(),
                        Stream.of(levels)
                                .mapToDouble(run -> run[index] == level ? 1 : run[index] == last ? -1 : 0)
                                .toArray()))
                .toList();
    }

    Solution solve(double[] response) {
        double mean = Arrays.stream(response).average().orElseThrow();
        RealVector centred = new ArrayRealVector(response).mapSubtract(mean);
        RealVector products = transposed.operate(centred);
        RealVector scaled = cholesky.getSolver().solve(products);
        RealVector residuals = centred.subtract(transposed.preMultiply(scaled));
        MatrixUtils.solveLowerTriangularSystem(cholesky.getL(), products);
        double total = centred.dotProduct(centred);
        int freedom = runs - norms.length;
        double variance = freedom > 0 ? residuals.dotProduct(residuals) / freedom : Double.NaN;
        RealMatrix inverse = cholesky.getSolver().getInverse();
        double[] estimates = IntStream.range(0, norms.length)
                .mapToDouble(i -> scaled.getEntry(i) / norms[i] + (i == 0 ? mean : 0))
                .toArray();
        double[] errors = IntStream.range(0, norms.length)
                .mapToDouble(i -> Math.sqrt(variance * inverse.getEntry(i, i)) / norms[i])
                .toArray();
        return new Solution(
                estimates,
                errors,
                IntStream.range(0, norms.length)
                        .mapToDouble(i -> errors[i] > 0
                                ? 2
                                        * new TDistribution(null, freedom)
                                                .cumulativeProbability(-Math.abs(estimates[i] / errors[i]))
                                : Double.NaN)
                        .toArray(),
                Arrays.stream(products.toArray())
                        .map(z -> total > 0 ? z * z / total : Double.NaN)
                        .toArray(),
                total > 0 ? 1 - residuals.dotProduct(residuals) / total : Double.NaN);
    }
}
