package org.chalut.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.chalut.numerics.support.QuasiNewton;
import org.junit.jupiter.api.Test;

class TapeTest {
    private final Expr x = Expr.variable(3);
    private final Expr y = Expr.variable(1);

    /** Uses every operation that has a derivative. */
    private Expr everything() {
        Expr matrix = Expr.concat(List.of(x.times(y), x.log1p().over(x.sqrt())));
        Expr mixed = matrix.matrixTimes(x.at(2, 0, 0).logistic()).minus(y.exp()).square();
        return Expr.concat(List.of(
                        mixed,
                        x.expm1().sumInto(2, new int[] {1, 0, 1}).log(),
                        y.over(x).logGamma(),
                        x.atLeast(1).plus(1, 2, 3)))
                .normalLogDensity(y, x.sum());
    }

    @Test
    void handWrittenCodeTakesItsPlaceInTheChainRule() {
        Expr product = x.times(y).through(1, () -> new ArrayFunction.WithAdjoint() {
            private double[] last;

            @Override
            public void apply(double[] input, double[] output) {
                last = input.clone();
                output[0] = input[0] * input[2];
            }

            @Override
            public void adjoint(double[] weights, double[] gradient) {
                gradient[0] += weights[0] * last[2];
                gradient[2] += weights[0] * last[0];
            }
        });
        Tape tape = new Tape(List.of(x, y), product.times(10));
        double[] gradient = new double[4];
        tape.evaluate(new double[] {1, 2, 3, 5});
        tape.gradient(0, gradient);
        tape.gradient(0, gradient);
        // 10 x0 x2 y².
        assertEquals(750, tape.value(0));
        assertArrayEquals(new double[] {750, 0, 250, 300}, gradient);
        assertEquals(
                List.of(true, false),
                List.of(
                        tape.isDifferentiable(),
                        new Tape(List.of(x), x.through(1, () -> (in, out) -> out[0] = in[1])).isDifferentiable()));
    }

    @Test
    void valuesAreThoseOfPlainArithmetic() {
        Tape tape = new Tape(
                List.of(x, y),
                Expr.concat(List.of(
                        x.times(y).minus(1).sum(),
                        Expr.constant(1, 2, 3, 4, 5, 6).matrixTimes(x),
                        y.normalLogDensity(Expr.constant(1), Expr.constant(4)))));
        tape.evaluate(new double[] {1, 2, 3, 5});
        assertArrayEquals(
                new double[] {27, 14, 32, -2 - Math.log(2 * Math.sqrt(2 * Math.PI))},
                IntStream.range(0, 4).mapToDouble(tape::value).toArray(),
                1e-14);
    }

    @Test
    void gradientsMatchCentralDifferences() {
        Tape tape = new Tape(List.of(x, y), everything());
        Random random = new Random(1);
        double[] gradient = new double[4];
        for (int trial = 0; trial < 50; trial++) {
            double[] at = random.doubles(4, 0.2, 2).toArray();
            tape.evaluate(at);
            tape.gradient(0, gradient);
            for (int i = 0; i < at.length; i++) {
                double[] moved = at.clone();
                moved[i] += 1e-6;
                tape.evaluate(moved);
                double above = tape.value(0);
                moved[i] -= 2e-6;
                tape.evaluate(moved);
                assertEquals((above - tape.value(0)) / 2e-6, gradient[i], 1e-6 * (1 + Math.abs(gradient[i])));
            }
        }
    }

    @Test
    void anEvaluationAllocatesNothing() throws JMException {
        Tape tape = new Tape(
                List.of(x),
                x.exp().times(x).at(0, 2).normalLogDensity(x.sum(), x.at(1).square()));
        double[] at = {1, 2, 3};
        double[] gradient = new double[3];
        ObjectName threads = new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME);
        long[] bytes = new long[2];
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < 100_000; i++) {
                tape.evaluate(at);
                tape.gradient(0, gradient);
            }
            bytes[round] = (Long)
                    ManagementFactory.getPlatformMBeanServer().getAttribute(threads, "CurrentThreadAllocatedBytes");
        }
        // The smallest object at each evaluation would be 1.6 MB. Asking for the count takes a little itself.
        assertTrue(bytes[1] - bytes[0] < 200_000, bytes[1] - bytes[0] + " bytes");
    }

    @Test
    void aLongRecursionNeedsNoDeepStack() {
        Expr sum = y;
        for (int i = 0; i < 100_000; i++) {
            sum = sum.plus(y);
        }
        Tape tape = new Tape(List.of(y), sum);
        double[] gradient = new double[1];
        tape.evaluate(new double[] {1});
        tape.gradient(0, gradient);
        assertEquals(100_001, gradient[0]);
    }

    @Test
    void mistakesAndOpaqueCodeAreNoticed() {
        assertThrows(IllegalArgumentException.class, () -> x.plus(1, 2));
        assertThrows(IllegalArgumentException.class, () -> new Tape(List.of(x), y));
        assertFalse(new Tape(List.of(x), x.opaque(values -> values[0])).isDifferentiable());
    }

    /** A half-normal has twice the normal density, and its median at the normal's upper quartile. */
    @Test
    void priorsHaveTheirTextbookDensitiesAndSlopes() {
        Distribution half = Distribution.normal(0, 2).truncated(0, Double.POSITIVE_INFINITY);
        assertEquals(Math.log(1 / Math.sqrt(2 * Math.PI)), half.logDensity(0), 1e-12);
        assertEquals(2 * 0.6744897501960817, half.quantile(0.5), 1e-9);
        assertEquals(Math.log(12 * 0.3 * 0.7 * 0.7), Distribution.beta(2, 3).logDensity(0.3), 1e-12);
        for (Distribution prior :
                List.of(half, Distribution.beta(2, 3), Distribution.logNormal(2, 0.5), Distribution.uniform(0, 4))) {
            Tape tape = new Tape(List.of(y), prior.logDensity(y));
            double[] gradient = new double[1];
            tape.evaluate(new double[] {0.3});
            tape.gradient(0, gradient);
            assertEquals(
                    (prior.logDensity(0.3 + 1e-6) - prior.logDensity(0.3 - 1e-6)) / 2e-6,
                    gradient[0],
                    1e-6,
                    prior.toString());
        }
    }

    @Test
    void streamsDependOnTheirSeedAndKeyAlone() {
        RandomStreams streams = new RandomStreams(7);
        assertEquals(
                streams.of("a", 1, 2).nextGaussian(),
                new RandomStreams(7).of("a", 1, 2).nextGaussian());
        assertEquals(
                5,
                Stream.of(
                                streams.of("a", 1, 2),
                                streams.of("a", 2, 1),
                                streams.of("b", 1, 2),
                                streams.of("a", 1),
                                new RandomStreams(8).of("a", 1, 2))
                        .map(random -> random.nextLong())
                        .distinct()
                        .count());
        // Neighbouring keys give independent draws. The bounds are four standard errors.
        double[] draws = IntStream.range(0, 40_000)
                .mapToDouble(key -> streams.of("a", key).nextGaussian())
                .toArray();
        assertEquals(1, Arrays.stream(draws).map(draw -> draw * draw).average().orElseThrow(), 0.03);
        assertEquals(
                0,
                IntStream.range(1, draws.length)
                        .mapToDouble(i -> draws[i] * draws[i - 1])
                        .average()
                        .orElseThrow(),
                0.02);
    }

    @Test
    void quasiNewtonClimbsRosenbrocksValley() {
        Tape tape = new Tape(
                List.of(x),
                x.at(1, 2)
                        .minus(x.at(0, 1).square())
                        .square()
                        .times(-100)
                        .minus(x.at(0, 1).minus(1).square())
                        .sum());
        Differentiable function = (point, gradient) -> {
            tape.evaluate(point);
            tape.gradient(0, gradient);
            return tape.value(0);
        };
        assertArrayEquals(
                new double[] {1, 1, 1},
                QuasiNewton.maximise(function, new double[] {-1.2, 1, -1}, 1e-9, 200)
                        .at(),
                1e-7);
    }
}
