package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Finds the F of the fleets that have no effort, all together, from their landings: F = cap(landings / U(F)), where U
 * is what one unit of F lands. The cap changes nothing up to the highest F allowed, and then levels off smoothly at
 * twice that, so that a stock too small for its landings still has a gradient. Each thread needs its own.
 */
final class Conditioning {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_ITERATIONS = 500;

    private final Layout layout;
    private final Fishing fishing;
    /** The fleets to solve for, by step. */
    private final int[][] solved;

    private final int[] unitOf;
    private final double[] caps;
    private final double[] work;

    Conditioning(Layout layout, Fishing fishing) {
        this.layout = layout;
        this.fishing = fishing;
        List<Fishery.Fleet> fleets = layout.fishery.fleets;
        solved = IntStream.range(0, layout.frame.steps())
                .mapToObj(step -> IntStream.range(0, fleets.size())
                        .filter(i -> !layout.hasFreeF() && fleets.get(i).target()[step] > 0)
                        .toArray())
                .toArray(int[][]::new);
        unitOf = fleets.stream().mapToInt(Fishery.Fleet::unit).toArray();
        caps = Arrays.stream(unitOf)
                .mapToDouble(unit -> layout.settings.dynamics().maxF()
                        / Arrays.stream(layout.fishery.units.get(unit).shares())
                                .max()
                                .orElseThrow())
                .toArray();
        work = new double[layout.weights.length];
    }

    boolean isNeeded(int step) {
        return solved[step].length > 0;
    }

    private double target(int fleet, int step) {
        return layout.fishery.fleets.get(fleet).target()[step];
    }

    /** The F that a fleet would need at the present U. */
    private double wanted(int fleet, int step) {
        double free = target(fleet, step) / Math.max(0, fishing.landed[step][unitOf[fleet]]);
        return free <= caps[fleet] ? free : caps[fleet] * (2 - caps[fleet] / free);
    }

    /** Its derivative by U. */
    private double wantedSlope(int fleet, int step) {
        double f = Math.min(caps[fleet], wanted(fleet, step));
        return -f * f / target(fleet, step);
    }

    /** Sets the F of a step, and its catches. Newton's steps are taken where they help, and plain substitution elsewhere. */
    void solve(int step, double[][] numbers) {
        int[] fleets = solved[step];
        double[] f = fishing.f[layout.frame.seasons() + step];
        double[] gaps = new double[fleets.length];
        double error = evaluate(step, numbers, gaps);
        for (int iteration = 0; iteration < MOST_ITERATIONS && error > TOLERANCE; iteration++) {
            double[] before = f.clone();
            double[] plain = gaps.clone();
            double earlier = error;
            DecompositionSolver solver = jacobian(step, numbers, false);
            double[] newton = solver.isNonSingular()
                    ? solver.solve(new ArrayRealVector(gaps)).toArray()
                    : plain;
            boolean inside = true;
            for (int i = 0; i < fleets.length; i++) {
                f[fleets[i]] += newton[i];
                inside &= f[fleets[i]] > 0 && f[fleets[i]] <= 2 * caps[fleets[i]];
            }
            error = inside ? evaluate(step, numbers, gaps) : Double.NaN;
            if (!(error < earlier)) {
                for (int i = 0; i < fleets.length; i++) {
                    f[fleets[i]] = before[fleets[i]] + plain[i];
                }
                error = evaluate(step, numbers, gaps);
            }
        }
        if (error > TOLERANCE) {
            // With no solution the likelihood must be undefined, and not that of some other catch.
            Arrays.fill(f, Double.NaN);
            evaluate(step, numbers, gaps);
        }
    }

    /** Applies the present F. It writes what each fleet lacks, and gives the largest of these as a share. */
    private double evaluate(int step, double[][] numbers, double[] gaps) {
        int regime = layout.frame.seasons() + step;
        fishing.applyF(regime);
        fishing.catchFrom(step, numbers);
        double error = 0;
        for (int i = 0; i < gaps.length; i++) {
            double wanted = wanted(solved[step][i], step);
            gaps[i] = wanted - fishing.f[regime][solved[step][i]];
            error = Math.max(error, Math.abs(gaps[i]) / wanted);
        }
        return error;
    }

    /** The derivatives of F less the wanted F, by F. */
    private DecompositionSolver jacobian(int step, double[][] numbers, boolean transposed) {
        int[] fleets = solved[step];
        double[][] matrix = new double[fleets.length][fleets.length];
        for (int i = 0; i < fleets.length; i++) {
            int u = unitOf[fleets[i]];
            Fishery.Unit unit = layout.fishery.units.get(u);
            double slope = wantedSlope(fleets[i], step);
            matrix[i][i] = 1;
            for (int zone : unit.zones()) {
                double[] selectivity = fishing.selectivity(u, step);
                double[] retention = fishing.retention(u, step);
                double[] slopes = fishing.slope[layout.frame.seasons() + step][zone];
                double[] n = numbers[zone];
                for (int c = 0; c < work.length; c++) {
                    work[c] = layout.weights[c] * selectivity[c] * retention[c] * n[c] * slopes[c];
                }
                for (int j = 0; j < fleets.length; j++) {
                    double shared = unit.shares()[zone]
                            * layout.fishery.units.get(unitOf[fleets[j]]).shares()[zone];
                    if (shared > 0) {
                        matrix[transposed ? j : i][transposed ? i : j] -=
                                slope * shared * Rows.dot(work, fishing.selectivity(unitOf[fleets[j]], step));
                    }
                }
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
    }

    /** By the implicit function theorem, turns the derivatives by the solved F into derivatives by U. */
    void solveBack(int step, double[][] numbers, double[][] bySurvivors) {
        int[] fleets = solved[step];
        double[][] byTotal = fishing.totalBack(step, numbers, bySurvivors);
        double[] by = new double[fleets.length];
        for (int i = 0; i < fleets.length; i++) {
            by[i] = fishing.byF[layout.frame.seasons() + step][fleets[i]]
                    + fishing.unitBack(unitOf[fleets[i]], step, byTotal);
        }
        DecompositionSolver solver = jacobian(step, numbers, true);
        double[] through = solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(by, false)).toArray()
                : null;
        for (int i = 0; i < fleets.length; i++) {
            fishing.byLanded[step][unitOf[fleets[i]]] +=
                    through == null ? Double.NaN : through[i] * wantedSlope(fleets[i], step);
        }
        fishing.landedBack(step);
    }
}
