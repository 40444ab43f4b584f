package org.chalut.model.production.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StepForm;
import org.chalut.api.table.Dataset;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
    private static final List<Dataset> STOCK = Platform.stock("simulated-production");

    /** Catches that are too large for the smallest K bring in the guard and its penalty. */
    @ParameterizedTest
    @CsvSource({"schaefer, 1", "fox, 1", "pella-tomlinson, 1", "schaefer, 0.2"})
    void withNoProcessNoiseTheStepsAddUpToTheLikelihood(String form, double shareOfK) {
        Problem problem = new Production()
                .define(
                        Inputs.byRole(STOCK),
                        Schema.of(Production.Settings.class).parse("form=" + form),
                        new Findings());
        double[] values = problem.parameters().stream()
                .mapToDouble(one -> one.start()
                        * (one.name().equals("K") ? shareOfK : one.name().equals("shape") ? 0.8 : 1))
                .toArray();
        Tape likelihood = problem.tape(problem.logLikelihood());
        likelihood.evaluate(values);
        StepForm steps = problem.steps().orElseThrow();
        StepForm.Walk walk = steps.at(values);
        double[] state = new double[steps.stateSize()];
        double sum = 0;
        for (int step = 0; step < steps.steps(); step++) {
            walk.move(step, state, new RandomStreams(1).of("unused"));
            sum += walk.weigh(step, state);
        }
        Expect.relative(likelihood.value(0), sum, 1e-9, form);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 40})
    void withNoProcessNoiseTheFilterIsTheDeterministicFit(int particles) {
        Result exact = Platform.run("production", STOCK);
        Result filter = Platform.run("production", STOCK, "estimator=particle", "particle.particles=" + particles);
        assertEquals(0, value(filter, "weights", "log-likelihood-sd"), 1e-12);
        assertEquals(
                value(exact, "convergence", "log-likelihood"), value(filter, "convergence", "log-likelihood"), 0.03);
        assertEquals(
                value(exact, "parameters", "estimate", "msy"),
                value(filter, "parameters", "estimate", "msy"),
                0.15 * value(exact, "parameters", "se", "msy"));
    }

    @Test
    void withProcessNoiseTheFilterAndLaplaceAgree() {
        Function<String, Result> fit = estimator -> Platform.run(
                "production",
                STOCK,
                "process-error=true",
                "horizon=2",
                "estimator=" + estimator,
                estimator + ".fix.1.parameter=sigma-process",
                estimator + ".fix.1.value=0.05");
        Result laplace = fit.apply("laplace");
        Result filter = fit.apply("particle");
        assertEquals(
                value(laplace, "convergence", "log-likelihood"), value(filter, "convergence", "log-likelihood"), 0.3);
        assertEquals(
                value(laplace, "parameters", "estimate", "b-bmsy"),
                value(filter, "parameters", "estimate", "b-bmsy"),
                0.4 * value(laplace, "parameters", "se", "b-bmsy"));
    }

    /** The likelihood of Namibian hake is highest with no observation error, where no filter can go. */
    @Test
    void aFilterOnALowerHillSaysSo() {
        List<Dataset> hake = Platform.datasets(Reference.path("production/hake-namibia.csv"));
        Expect.finding(
                Platform.run("production", hake, "process-error=true", "estimator=particle", "particle.particles=100")
                        .findings(),
                "warning",
                "not the highest top");
    }

    @Test
    void aModelIsOfferedOnlyTheEstimatorsThatApply() {
        Function<String, List<String>> offered =
                id -> Platform.registry().method(id).orElseThrow().estimators().stream()
                        .map(EstimatorChoice::id)
                        .toList();
        assertTrue(offered.apply("production").containsAll(List.of("mle", "nuts", "laplace", "particle", "em")));
        assertTrue(offered.apply("historical-abundance").contains("laplace"));
        assertFalse(offered.apply("historical-abundance").contains("particle"));
    }
}
