package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Expr;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;

/** A likelihood or a quantity that has no value in places must not pass for a sound one. */
class UndefinedValuesTest {
    @Test
    void aCurvatureNeedsTheFunctionOnBothSides() {
        // It leaves its gradient unwritten where it is undefined.
        Differentiable half = (point, gradient) -> {
            if (point[0] > 0) {
                return Double.NaN;
            }
            gradient[0] = -4 * point[0];
            return -2 * point[0] * point[0];
        };
        assertEquals(4, Curvature.differences(() -> half, 1, new double[] {-1}, i -> 1e-3)[0][0], 1e-9);
        double[][] atTheEdge = Curvature.differences(() -> half, 1, new double[] {0}, i -> 1e-3);
        assertTrue(Double.isNaN(atTheEdge[0][0]));
        assertTrue(Curvature.of(atTheEdge).isEmpty());
    }

    /** A standard normal is negative half of the time, and its root is then undefined. */
    @Test
    void aQuantityThatSomeDrawsLackIsNamedAndHasNoSummary() {
        Problem.Builder problem = Problem.builder();
        Expr x = problem.parameter(Parameter.of("x", 1));
        problem.likelihood(Expr.constant(0).normalLogDensity(x, Expr.constant(1)), 1)
                .derived("root", x.sqrt());
        Fitting fitting = Fitting.of(new Nuts(), problem.build());
        Expect.finding(fitting.findings(), "warning", "root has no value in");
        for (String column : List.of("mean", "sd", "q2.5", "q25")) {
            assertTrue(Double.isNaN(fitting.of("root", column)), column);
        }
        fitting.assertMean("x", 0);
    }
}
