package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.numerics.Tape;
import org.junit.jupiter.api.Test;

class IndexTrendTest {
    private static Problem problem(double... index) {
        Dataset data =
                Dataset.of(Roles.FLEET_BIOMASS, List.of(Axis.range(Axis.YEAR, 2001, 2000 + index.length)), index);
        return new IndexTrend()
                .define(
                        Inputs.byRole(List.of(data)),
                        Schema.of(IndexTrend.Settings.class).parse(),
                        new Findings());
    }

    /** With no residual and a sigma of 1, each observation has the log density −ln(2π) / 2. */
    @Test
    void anIndexThatDoublesIsFittedExactly() {
        Problem problem = problem(1, 2, Double.NaN, 8);
        double[] parameters = {Math.log(2), Math.log(8), 1};
        Tape likelihood = problem.tape(problem.logLikelihood());
        likelihood.evaluate(parameters);
        assertEquals(-1.5 * Math.log(2 * Math.PI), likelihood.value(0), 1e-12);
        assertEquals(16, problem.quantitiesAt(parameters)[3], 1e-12);
    }

    @Test
    void itRefusesAZero() {
        assertThrows(Refusal.class, () -> problem(1, 2, 0, 8));
    }
}
