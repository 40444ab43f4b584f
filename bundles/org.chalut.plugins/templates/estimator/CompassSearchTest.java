package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;
import org.junit.jupiter.api.Test;

class CompassSearchTest {
    @Test
    void itFindsTheMeanAndVarianceOfANormalSample() {
        Problem.Builder problem = Problem.builder();
        Expr mean = problem.parameter(Parameter.of("mean", 0));
        Expr variance = problem.parameter(Parameter.of("variance", 1).within(0, 100));
        problem.likelihood(Expr.constant(1, 2, 6).normalLogDensity(mean, variance), 3);

        CompassSearch.Settings defaults =
                Schema.of(CompassSearch.Settings.class).parse();
        Fit fit = new CompassSearch().estimate(problem.build(), defaults, RunContext.QUIET, new Findings());
        assertTrue(fit.converged());
        assertEquals((1 + 2 + 6) / 3.0, fit.estimate("mean"), 1e-5);
        assertEquals((4 + 1 + 9) / 3.0, fit.estimate("variance"), 1e-5);
    }
}
