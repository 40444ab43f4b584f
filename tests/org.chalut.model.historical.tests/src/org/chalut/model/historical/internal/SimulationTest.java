package org.chalut.model.historical.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** Data that are simulated from the historical model. */
class SimulationTest {
    /** At their own truth, the standardised residuals of the process and of the observations are standard normal. */
    @Test
    void simulatedDataScatterAroundTheirTruthAsTheDensitySays() {
        HistoricalSettings settings =
                Schema.of(HistoricalSettings.class).parse("relative-index=false", "variance-ratio=2");
        Problem problem = new HistoricalAbundance().define(Tables.chained(), settings, new Findings());
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 10; seed++) {
            double[] truth = problem.parameters().stream()
                    .mapToDouble(one -> one.name().startsWith("var_p") ? 1e-4 : one.start())
                    .toArray();
            Problem again = new HistoricalAbundance()
                    .define(
                            problem.simulator().orElseThrow().simulate(truth, new RandomStreams(seed)),
                            settings,
                            new Findings());
            assertEquals(problem.observations(), again.observations());
            Expr residuals = again.residuals();
            Tape tape = again.tape(residuals);
            tape.evaluate(truth);
            IntStream.range(0, residuals.size()).forEach(i -> squares.accept(tape.value(i) * tape.value(i)));
        }
        assertEquals(1, squares.getAverage(), 4 * Math.sqrt(2.0 / squares.getCount()));
    }

    @Test
    void studiesSimulateFromTheFitAndPredictItsIndices() {
        TrialStock stock = TrialStock.ready("historical-trawl")
                .set("Abundance in 1869", "nuts.chains=2", "nuts.warm-up=150", "nuts.draws=100", "nuts.ess=0")
                .add("simulate-refit", "replicates=2", "truth=M[1]=0.25")
                .bind("simulate-refit", "analysis", "Abundance in 1869");
        Result result = stock.run("simulate-refit");
        assertEquals(0, Platform.row(result, "fits", "As set", "failed"));
        assertEquals(0.25, TrialStock.value(result, "performance", "truth", "As set", "M[1]"));
        // The catches were split by the CPUE, and must stay when that is left out.
        Result hindcast = stock.add("hindcast", "peels=1")
                .bind("hindcast", "analysis", "Abundance in 1869")
                .run("hindcast");
        assertEquals(1, Platform.row(hindcast, "skill", "Hake", "predictions"));
        Expect.refusal(
                () -> stock.set("simulate-refit", "truth=m=1").run("simulate-refit"), "no such parameter", "M[1]");
    }
}
