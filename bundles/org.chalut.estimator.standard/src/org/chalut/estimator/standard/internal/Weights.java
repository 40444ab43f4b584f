package org.chalut.estimator.standard.internal;

import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/**
 * How well the weights of a Monte Carlo likelihood hold up at the estimate.
 *
 * @param effective their effective sample size; for a filter, that of its worst step
 * @param noise the standard deviation of the log likelihood
 */
record Weights(double effective, int count, double noise) {
    private static final double FEWEST = 4;
    private static final double NOISY = 1;

    /**
     * Ends a fit whose weights have collapsed.
     *
     * @throws Refusal if they have
     */
    static void require(double effective, int count, String what, String setting) {
        if (!(effective >= FEWEST)) {
            throw new Refusal(
                    Place.setting(setting),
                    "The weights have collapsed: of " + count + " " + what + ", only " + Numbers.rounded(effective, 2)
                            + " count. The data are too many or too precise for this method, so it gives no estimate.",
                    "Take far more, or use laplace or nuts.");
        }
    }

    void warn(String setting, Findings findings) {
        if (noise > NOISY) {
            findings.warning(
                    Place.setting(setting),
                    "The log likelihood has a Monte Carlo error of " + Numbers.rounded(noise, 2)
                            + ", and is too low by about half the square of that.",
                    "Raise it.");
        }
    }

    void addTo(Result.Builder result) {
        result.statement(
                Section.DIAGNOSTICS,
                "The weights have an effective sample size of at least " + Math.round(effective) + " of " + count
                        + ", and the log likelihood a Monte Carlo error of " + Numbers.rounded(noise, 2) + ".");
        result.table(
                Section.SUPPORT,
                "weights",
                "The weights at the estimate",
                Table.of(
                        List.of(),
                        Column.of("ess", "", effective),
                        Column.of("count", "", count),
                        Column.of("log-likelihood-sd", "", noise)));
    }
}
