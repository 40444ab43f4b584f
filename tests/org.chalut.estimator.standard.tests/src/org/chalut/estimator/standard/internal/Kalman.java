package org.chalut.estimator.standard.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StepForm;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;

/**
 * X(1) ~ N(0, 1), X(t+1) = 0.7 X(t) + N(0, Q) and Y(t) = X(t) + N(0, R), for which the Kalman filter gives the exact
 * likelihood.
 *
 * @param r the variance of the observations
 */
record Kalman(double r) implements StepForm {
    static final Kalman USUAL = new Kalman(0.25);

    private static final double[] DATA = {0.5, -0.3, 1.2, 0.8, -0.6, 0.1, 1.5, 0.9, -0.2, 0.4};

    /** The log likelihood, and the last filtered mean and variance. */
    double[] exact(double q) {
        double mean = 0;
        double variance = 1;
        double logLikelihood = 0;
        for (int t = 0; t < DATA.length; t++) {
            mean = t == 0 ? mean : 0.7 * mean;
            variance = t == 0 ? variance : 0.49 * variance + q;
            logLikelihood += logNormal(DATA[t] - mean, variance + r);
            mean += variance / (variance + r) * (DATA[t] - mean);
            variance *= r / (variance + r);
        }
        return new double[] {logLikelihood, mean, variance};
    }

    private static double logNormal(double residual, double variance) {
        return -(residual * residual / variance + Math.log(2 * Math.PI * variance)) / 2;
    }

    /** Q comes first among the parameters, and then the states. */
    Problem problem() {
        Problem.Builder problem = Problem.builder();
        Expr q = problem.parameter(Parameter.of("Q", 0.5).withPrior(Distribution.uniform(0, 3)));
        Expr x = problem.parameters(IntStream.range(0, DATA.length)
                .mapToObj(t -> Parameter.of("x" + t, 0).as(Parameter.Kind.LATENT))
                .toList());
        return problem.likelihood(x.at(0).normalLogDensity(Expr.constant(0), Expr.constant(1)), 0)
                .likelihood(
                        x.at(IntStream.range(1, 10).toArray())
                                .normalLogDensity(
                                        x.at(IntStream.range(0, 9).toArray()).times(0.7), q),
                        0)
                .likelihood(Expr.constant(DATA).normalLogDensity(x, Expr.constant(r)), DATA.length)
                .derived("last", x.at(9))
                .processSpread("Q")
                .steps(this)
                .build();
    }

    static double[] values(double q) {
        double[] values = new double[DATA.length + 1];
        values[0] = q;
        return values;
    }

    @Override
    public int steps() {
        return DATA.length;
    }

    @Override
    public int stateSize() {
        return 1;
    }

    @Override
    public Walk at(double[] parameters) {
        double sd = Math.sqrt(parameters[0]);
        double constant = logNormal(0, r);
        return new Walk() {
            @Override
            public void move(int step, double[] state, RandomGenerator random) {
                state[0] = 0.7 * state[0] + (step == 0 ? 1 : sd) * random.nextGaussian();
            }

            @Override
            public double weigh(int step, double[] state) {
                return constant - (DATA[step] - state[0]) * (DATA[step] - state[0]) / (2 * r);
            }
        };
    }

    @Override
    public void record(int step, double[] state, double[] parameters) {
        parameters[step + 1] = state[0];
    }
}
