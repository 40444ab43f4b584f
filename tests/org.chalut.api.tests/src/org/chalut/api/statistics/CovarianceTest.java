package org.chalut.api.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.junit.jupiter.api.Test;

/** The expected values are closed forms. */
class CovarianceTest {
    /** A random walk with unit steps has Cov(i, j) = min(i, j). Taken from its end, its precision has a bidiagonal factor. */
    @Test
    void thousandsOfRandomEffectsAreStoredInProportionToTheirNumber() {
        int n = 3000;
        int[] positions = IntStream.range(0, n).map(j -> n - 1 - j).toArray();
        Covariance walk = Covariance.ofPrecisionFactor(
                n + 1,
                positions,
                IntStream.range(0, n)
                        .mapToObj(j -> j < n - 1 ? new int[] {j, j + 1} : new int[] {j})
                        .toArray(int[][]::new),
                IntStream.range(0, n)
                        .mapToObj(j -> j < n - 1 ? new double[] {1, -1} : new double[] {1})
                        .toArray(double[][]::new));
        Problem.Builder builder = Problem.builder();
        Expr effects = builder.parameters(IntStream.range(0, n)
                .mapToObj(i -> Parameter.of("u" + i, 0).as(Parameter.Kind.LATENT))
                .toList());
        builder.parameter(Parameter.of("held", 0).fixedAt(7));
        Problem problem =
                builder.derived("gap", effects.at(2999).minus(effects.at(499))).build();
        double[] values = new double[n + 1];
        values[n] = 7;
        Fit fit = LikelihoodFit.at(problem, values).covariance(walk).build(RunContext.QUIET);
        Result result = resultOf(fit);
        assertEquals(2 * n - 1, result.table("joint-covariance").size());
        FitResult stored = FitResult.of(result).orElseThrow();
        assertEquals(Math.sqrt(2500), stored.sd("gap"), 1e-9);
        JointEstimate joint = stored.joint().orElseThrow();
        double[] row = joint.covariance().orElseThrow().row(999);
        assertArrayEquals(new double[] {10, 1000, 1000, 0}, new double[] {row[9], row[999], row[2999], row[n]}, 1e-9);
        assertEquals(7, joint.sample(new RandomStreams(1).of("draw"))[n]);
    }

    private static Result resultOf(Fit fit) {
        Result.Builder result = Result.builder();
        fit.addTo(result);
        fit.joint().orElseThrow().addTo(result);
        return result.build();
    }

    @Test
    void aSingularMatrixOfVeryDifferentScalesIsKept() {
        double[][] matrix = {{4e12, 2, 0, 4e6}, {2, 2e-12, 0, 2e-6}, {0, 0, 0, 0}, {4e6, 2e-6, 0, 4}};
        Covariance covariance = Covariance.of(matrix);
        assertEquals(2, covariance.rank());
        for (int i = 0; i < 16; i++) {
            assertEquals(matrix[i / 4][i % 4], covariance.row(i / 4)[i % 4], 1e-12 * matrix[i / 4][i % 4]);
        }
        assertThrows(IllegalArgumentException.class, () -> Covariance.of(new double[][] {{1, 2}, {2, 1}}));
    }

    /** A share of 0.9 with a standard error of 0.09 has one of 1 on the logit scale, where it is normal. */
    @Test
    void drawsKeepWithinTheirBounds() {
        Problem.Builder builder = Problem.builder();
        builder.parameter(Parameter.of("share", 0.5).within(0, 1));
        JointEstimate joint = JointEstimate.of(
                builder.build(), new double[] {0.9}, Optional.of(Covariance.of(new double[][] {{0.0081}})));
        double z = new RandomStreams(3).of("draw").nextGaussian();
        assertEquals(1 / (1 + Math.exp(-z) / 9), joint.sample(new RandomStreams(3).of("draw"))[0], 1e-12);
    }

    /** The draws are independent, and b is 2a. */
    @Test
    void aSamplersDrawsGiveTheStandardTablesAndStayJoint() {
        Problem.Builder builder = Problem.builder();
        builder.parameters(List.of(Parameter.of("a", 0), Parameter.of("b", 0).as(Parameter.Kind.LATENT)));
        PosteriorFit.Builder chains = PosteriorFit.builder(builder.build(), 2, 100);
        RandomGenerator random = new RandomStreams(1).of("draws");
        for (int draw = 0; draw < 4000; draw++) {
            double a = 5 + random.nextGaussian();
            chains.add(draw % 2, new double[] {a, 2 * a});
        }
        PosteriorFit fit = chains.build(RunContext.QUIET);
        assertTrue(fit.converged());
        FitResult stored = FitResult.of(resultOf(fit)).orElseThrow();
        assertEquals(5, stored.mean("a"), 4 / Math.sqrt(4000));
        assertEquals(100, stored.draws("a").length);
        JointEstimate joint = stored.joint().orElseThrow();
        assertEquals(100, joint.drawCount());
        assertEquals(2 * joint.draw(57)[0], joint.draw(57)[1]);
    }
}
