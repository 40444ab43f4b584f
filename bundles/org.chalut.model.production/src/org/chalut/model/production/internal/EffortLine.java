package org.chalut.model.production.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A regression of a power of CPUE on effort. The power is the shape less one, so that CPUE itself is Schaefer's and its
 * log is Fox's. CPUE is taken over its geometric mean, which makes sums of squares comparable (Box and Cox 1964).
 */
record EffortLine(double shape, double mean, double intercept, double slope, double squares) {
    static final double LEAST_SHAPE = 0.2;
    static final double MOST_SHAPE = 10;

    private static final double STEPS_IN_A_UNIT = 1000;

    static EffortLine fit(Form form, double[] effort, double[] cpue) {
        if (form != Form.PELLA_TOMLINSON) {
            return at(form.shape, effort, cpue);
        }
        return IntStream.rangeClosed((int) (LEAST_SHAPE * STEPS_IN_A_UNIT), (int) (MOST_SHAPE * STEPS_IN_A_UNIT))
                .mapToObj(step -> at(step / STEPS_IN_A_UNIT, effort, cpue))
                .min(Comparator.comparingDouble(EffortLine::squares))
                .orElseThrow();
    }

    private static EffortLine at(double shape, double[] effort, double[] cpue) {
        double mean = Math.exp(Arrays.stream(cpue).map(Math::log).average().orElseThrow());
        double p = shape - 1;
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < cpue.length; i++) {
            double log = Math.log(cpue[i] / mean);
            line.addData(effort[i], p == 0 ? log : Math.expm1(p * log) / p);
        }
        return new EffortLine(shape, mean, line.getIntercept(), line.getSlope(), line.getSumSquaredErrors());
    }

    double cpue(double effort) {
        double p = shape - 1;
        double line = intercept + slope * effort;
        return mean * (p == 0 ? Math.exp(line) : Math.pow(Math.max(0, 1 + p * line), 1 / p));
    }

    double effortAtMsy() {
        return -(1 + (shape - 1) * intercept) / (slope * shape);
    }

    /** The a of (a + b f)^(1 / (shape - 1)), or of Fox's a exp(b f). */
    double a() {
        return shape == 1 ? cpue(0) : Math.pow(mean, shape - 1) * (1 + (shape - 1) * intercept);
    }

    double b() {
        return shape == 1 ? slope : Math.pow(mean, shape - 1) * (shape - 1) * slope;
    }
}
