package org.chalut.model.historical.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.chalut.api.finding.Findings;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model's density, in its automatic and its hand-written form. */
class DensityTest {
    private static final double STEP = 1e-6;
    private static final String SERIES = "group,year,cpue,catch|A,1,10,9000|A,2,,8000|A,3,7,7000|A,4,6.5,0"
            + "|B,1,3,2000|B,2,2,3000|B,3,0,2500|B,4,1,100";
    private static final String PRIORS = "group,N0_max,M_mean|A,400000,0.2|B,100000,0.3";

    private static Problem define(String series, String priors, String... settings) {
        return new HistoricalAbundance()
                .define(
                        Tables.inputs(
                                Tables.records(HistoricalRoles.SERIES, series),
                                Tables.records(HistoricalRoles.PRIORS, priors)),
                        Schema.of(HistoricalSettings.class).parse(settings),
                        new Findings());
    }

    /** Worked by hand for N = N0 = 1e6, M = 0.2 and a catch of 1e5. */
    @ParameterizedTest
    @CsvSource({"0, 728247.01", "1, 909516.26"})
    void expectedNumbers(double balance, double expected) {
        Expr numbers = Expr.variable(1);
        Tape tape = new Tape(
                List.of(numbers), Density.expected(numbers, Expr.constant(1e5), numbers, Expr.constant(0.2), balance));
        tape.evaluate(new double[] {1e6});
        assertEquals(expected, tape.value(0), 0.005);
    }

    /** The two densities must differ by the log Jacobian of the coordinates, here found numerically, and a constant. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "recruitment=balanced",
                "recruitment=none variance-ratio=0.1",
                "n0-prior=log-uniform relative-index=false",
                "floor=0.8 m-level-as=variance variance-max=3"
            })
    void theHandWrittenPosteriorIsTheAutomaticOne(String settings) {
        Problem problem = define(SERIES, PRIORS, settings.split(" "));
        HandWrittenPosterior posterior = problem.handWritten().getFirst();
        Tape tape = problem.tape(problem.logLikelihood().plus(problem.logPrior()));
        RandomGenerator random = new SplittableRandom(1);
        double[] constants = DoubleStream.generate(() -> constant(posterior, tape, posterior.start(random)))
                .limit(8)
                .toArray();
        Arrays.stream(constants).forEach(constant -> assertEquals(constants[0], constant, 1e-5));
    }

    private static double constant(HandWrittenPosterior posterior, Tape tape, double[] point) {
        int size = point.length;
        double[] gradient = new double[size];
        double[] automatic = new double[size];
        double[] parameters = new double[size];
        double difference = difference(posterior, tape, point, parameters, gradient);
        tape.gradient(0, automatic);
        // Rows are scaled by their parameters, whose sizes differ by ten orders.
        double[][] jacobian = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[][] moved = new double[2][size];
            double slope = 0;
            for (int side = 0; side < 2; side++) {
                double[] near = point.clone();
                near[i] += (2 * side - 1) * STEP;
                slope += (2 * side - 1) * difference(posterior, tape, near, moved[side], new double[size]) / (2 * STEP);
            }
            for (int j = 0; j < size; j++) {
                double change = (moved[1][j] - moved[0][j]) / (2 * STEP);
                slope += automatic[j] * change;
                jacobian[j][i] = change / parameters[j];
            }
            assertEquals(slope, gradient[i], 1e-5 * (1 + Math.abs(slope)), "coordinate " + i);
        }
        return difference
                - Math.log(Math.abs(new LUDecomposition(new Array2DRowRealMatrix(jacobian)).getDeterminant()))
                - Arrays.stream(parameters)
                        .map(value -> Math.log(Math.abs(value)))
                        .sum();
    }

    private static double difference(
            HandWrittenPosterior posterior, Tape tape, double[] point, double[] parameters, double[] gradient) {
        posterior.toParameters(point, parameters);
        tape.evaluate(parameters);
        return posterior.density().valueAt(point, gradient) - tape.value(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            A,3,7,7000 => A,3,7, => A has no catch in 3
            A,3,7,7000 => A,2,7,7000 => A has two rows for 2
            A,3,7,7000 => A,3,-7,7000 => cpue is negative
            A,3,7,7000 => A,3,7x,7000 => is no number
            A,3,7,7000 => A,3,,7000 => fewer than 3 values
            B,100000 => C,100000 => C has priors but no CPUE
            B,100000 => A,100000 => A has several rows
            B,100000 => B,1000 => no more than its first catch
            B,100000,0.3 => B,100000, => B has no M_mean
            """)
    void badDataAreRefused(String good, String bad, String cause) {
        Expect.refusal(() -> define(SERIES.replace(good, bad), PRIORS.replace(good, bad)), cause);
    }

    @Test
    void classesHaveTheirOwnPriorsUnlessQIsShared() {
        String priors = "group,N0_max,M_mean,q_class,q_a|A,400000,0.2,top,|B,100000,0.3,bottom,3";
        assertEquals(
                "Beta(3, 70000)",
                define(SERIES, priors).priors().get("q[bottom]").toString());
        assertEquals(
                "Beta(2, 70000)",
                define(SERIES, priors, "catchability=shared").priors().get("q").toString());
        Expect.refusal(() -> define(SERIES, priors.replace("bottom", "top")), "one prior for each q_class");
    }
}
