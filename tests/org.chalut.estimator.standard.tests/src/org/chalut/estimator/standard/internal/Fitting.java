package org.chalut.estimator.standard.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.testing.Platform;

/** One fit of a problem, with its result and findings. */
record Fitting(Fit fit, Result result, List<Finding> findings) {
    static <S extends Record> Fitting of(
            Estimator<S> estimator, Problem problem, long seed, int threads, String... settings) {
        S parsed = Schema.of(estimator.settings()).parse(settings);
        Findings findings = new Findings();
        estimator.check(problem, parsed, findings);
        findings.refuseIfErrors();
        RunContext context = new RunContext() {
            @Override
            public void progress(double fraction) {
                assertTrue(fraction >= 0 && fraction <= 1);
            }

            @Override
            public long seed() {
                return seed;
            }

            @Override
            public int threads() {
                return threads;
            }
        };
        Fit fit = estimator.estimate(problem, parsed, context, findings);
        Result.Builder result = Result.builder();
        fit.addTo(result);
        return new Fitting(fit, result.build(), findings.list());
    }

    static <S extends Record> Fitting of(Estimator<S> estimator, Problem problem, String... settings) {
        return of(estimator, problem, 1, 2, settings);
    }

    double of(String parameter, String column) {
        return Platform.row(result, "parameters", parameter, column);
    }

    /** Asserts a posterior mean within five of its Monte Carlo errors, which fails by chance once in a million. */
    void assertMean(String parameter, double expected) {
        assertEquals(
                expected, of(parameter, "mean"), 5 * of(parameter, "sd") / Math.sqrt(of(parameter, "ess")), parameter);
    }
}
