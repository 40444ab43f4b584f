package org.chalut.model.inout.internal;

import org.chalut.fisheries.Search;

/**
 * CPUE against the multiplier of effort, fitted by least squares on the CPUE itself: level × (1 + (p − 1) rate (m −
 * 1))^(1 / (p − 1)). That is Schaefer's line at p = 2, and tends to Fox's curve at p = 1.
 *
 * @param level the CPUE at a multiplier of 1
 * @param rate its relative slope there
 */
record ProductionCurve(double shape, double level, double rate, double squares) {
    static final double LEAST_SHAPE = 0.2;
    static final double MOST_SHAPE = 5;

    private static final double STEEPEST = 8;

    static ProductionCurve fit(InOutSettings.Form form, double[] multipliers, double[] cpue) {
        double shape = switch (form) {
            case SCHAEFER -> 2;
            case FOX -> 1;
            case PELLA_TOMLINSON -> Search.highest(p -> -fit(p, multipliers, cpue).squares, LEAST_SHAPE, MOST_SHAPE, 8);
        };
        return fit(shape, multipliers, cpue);
    }

    private static ProductionCurve fit(double shape, double[] multipliers, double[] cpue) {
        return at(
                shape,
                Search.highest(rate -> -at(shape, rate, multipliers, cpue).squares, -STEEPEST, STEEPEST, 32),
                multipliers,
                cpue);
    }

    /** The best level follows from the other two. */
    private static ProductionCurve at(double shape, double rate, double[] multipliers, double[] cpue) {
        double[] relative = new double[cpue.length];
        double cross = 0;
        double own = 0;
        for (int i = 0; i < cpue.length; i++) {
            relative[i] = relative(shape, rate, multipliers[i]);
            cross += relative[i] * cpue[i];
            own += relative[i] * relative[i];
        }
        double level = cross / own;
        double squares = 0;
        for (int i = 0; i < cpue.length; i++) {
            squares += (cpue[i] - level * relative[i]) * (cpue[i] - level * relative[i]);
        }
        return new ProductionCurve(shape, level, rate, Double.isFinite(squares) ? squares : Double.MAX_VALUE);
    }

    private static double relative(double shape, double rate, double multiplier) {
        double line = rate * (multiplier - 1);
        return shape == 2
                ? 1 + line
                : Math.exp(shape == 1 ? line : Math.log1p(Math.max(-1, (shape - 1) * line)) / (shape - 1));
    }

    double cpue(double multiplier) {
        return level * relative(shape, rate, multiplier);
    }
}
