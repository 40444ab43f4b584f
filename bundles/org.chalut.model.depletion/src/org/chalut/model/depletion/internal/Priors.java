package org.chalut.model.depletion.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.Distribution;

/** The priors of a fit as numbers, from its settings and, unless they are the thesis's, from the scale of its data. */
final class Priors {
    private static final double THESIS_N1 = 1e8;
    private static final double THESIS_Q = 1e-7;
    /** The thesis's mode of N1 is this multiple of the catch in its reference scenario. */
    private static final double N1_OVER_CATCH = 1.25;

    final DepletionSettings.PriorSettings settings;
    final boolean catchBased;
    /** Of log N1, under the lognormal form. */
    final double n1Mean;

    final double n1Variance;
    /** Under the catch-based form, the sd of N1 over its mean. */
    final double n1Cv;
    /** By index, of log catchability. */
    final double[] qMean;
    /** Infinite under the log-uniform form. */
    final double qVariance;

    final double[] qLower;
    final double[] qUpper;
    final double logVarianceLower;
    final double logVarianceUpper;

    Priors(DepletionSettings model, List<Season> seasons, Findings findings) {
        settings = model.priors();
        boolean scaled = settings.base() == DepletionSettings.Base.SCALED;
        boolean joint = model.variant().isJoint();
        catchBased = settings.n1Form()
                .map(form -> form == DepletionSettings.AbundanceForm.CATCH_BASED)
                .orElse(model.variant() == DepletionSettings.Variant.CATCH_BASED);
        // With many wide priors on N1 against one on q, a shared catchability has a second mode.
        n1Cv = settings.n1Cv().orElse(scaled && joint && !catchBased ? 1 : 10);
        double typical =
                scaled ? N1_OVER_CATCH * geometricMean(seasons.stream().mapToDouble(Season::totalCatch)) : THESIS_N1;
        n1Variance = logVariance(n1Cv);
        n1Mean = Math.log(settings.n1Mode().orElse(typical)) + n1Variance;
        double lognormalVariance = logVariance(settings.qCv().orElse(joint ? 10 : 1000));
        qVariance = settings.qForm() == DepletionSettings.CatchabilityForm.LOGNORMAL
                ? lognormalVariance
                : Double.POSITIVE_INFINITY;
        int indices = seasons.getFirst().indices().length;
        qMean = new double[indices];
        qLower = new double[indices];
        qUpper = new double[indices];
        for (int k = 0; k < indices; k++) {
            int index = k;
            double first = geometricMean(seasons.stream()
                    .map(season -> season.observed(index))
                    .filter(values -> values.length > 0)
                    .mapToDouble(values -> values[0]));
            double mode = settings.qMode().orElse(scaled ? first / typical : THESIS_Q);
            double shift = scaled ? Math.log(mode / THESIS_Q) : 0;
            qMean[k] = Math.log(mode) + lognormalVariance;
            qLower[k] = settings.logQMin().orElse(-25 + shift);
            qUpper[k] = settings.logQMax().orElse(3 + shift);
            if (!(qLower[k] < qUpper[k])) {
                findings.error(
                        Place.setting("logq-min"),
                        "The lower bound of log catchability is not below the upper, " + Numbers.rounded(qUpper[k], 4)
                                + ".",
                        "Correct one.");
            }
        }
        logVarianceLower = Math.log(logVariance(settings.cvMin()));
        logVarianceUpper = Math.log(logVariance(settings.cvMax()));
        if (!(logVarianceLower < logVarianceUpper)) {
            findings.error(Place.setting("cv-min"), "It is not below cv-max.", "Correct one.");
        }
        if (catchBased && settings.n1Mode().isPresent()) {
            findings.error(
                    Place.setting("n1-mode"),
                    "The catch-based prior has no mode to set.",
                    "Remove it, or set n1-prior=lognormal.");
        }
        findings.refuseIfErrors();
    }

    private static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElseThrow());
    }

    /** The variance of the log of a lognormal value. */
    static double logVariance(double cv) {
        return Math.log1p(cv * cv);
    }

    Distribution logN1() {
        return Distribution.normal(n1Mean, Math.sqrt(n1Variance));
    }

    Distribution logQ(int index) {
        return Double.isInfinite(qVariance)
                ? Distribution.uniform(qLower[index], qUpper[index])
                : Distribution.normal(qMean[index], Math.sqrt(qVariance)).truncated(qLower[index], qUpper[index]);
    }
}
