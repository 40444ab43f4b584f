package org.chalut.fisheries;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Span;

/** The recruits of an assessment beside the spawners that produced them, and a relation fitted by least squares on logs. */
public final class RecruitmentFit {
    private static final int FEWEST_PAIRS = 5;
    /** Beverton and Holt's b is sought from this factor below the lowest stock to this factor above the highest. */
    private static final double REACH = 1000;

    private static final Place SETTING = Place.setting("stock-recruit");

    private final double[] ssb;
    private final double[] recruits;

    public RecruitmentFit(double[] ssb, double[] recruits) {
        this.ssb = ssb;
        this.recruits = recruits;
    }

    /** Pairs the recruits of some years with the spawning biomass of the years in which they were born. */
    public static RecruitmentFit of(AgeAssessment assessment, Span years, Findings findings) {
        int lag = assessment.data().ages().first();
        int[] born = IntStream.rangeClosed(
                        Math.max(years.first(), assessment.data().years().first() + lag), years.last())
                .toArray();
        int[] usable = Arrays.stream(born)
                .filter(year -> assessment.ssb(year - lag) > 0 && assessment.recruits(year) > 0)
                .toArray();
        if (usable.length < born.length) {
            findings.warning(
                    SETTING,
                    (born.length - usable.length)
                            + " years with no recruits or no spawning biomass are left out of the relation.",
                    "");
        }
        return new RecruitmentFit(
                Arrays.stream(usable)
                        .mapToDouble(year -> assessment.ssb(year - lag))
                        .toArray(),
                Arrays.stream(usable).mapToDouble(assessment::recruits).toArray());
    }

    public double[] ssb() {
        return ssb;
    }

    public double[] recruits() {
        return recruits;
    }

    /**
     * The best relation of a form.
     *
     * @throws Refusal with too few years, or if recruitment shows no sign of levelling off
     */
    public StockRecruit fit(StockRecruit.Form form, Findings findings) {
        double lowest = Arrays.stream(ssb).min().orElse(0);
        double highest = Arrays.stream(ssb).max().orElse(0);
        if (ssb.length < FEWEST_PAIRS || lowest == highest) {
            throw new Refusal(
                    SETTING,
                    "A relation needs " + FEWEST_PAIRS + " different pairs of spawners and recruits, and there are "
                            + ssb.length + ".",
                    "Widen recruitment-years, or give sr-a and sr-b.");
        }
        StockRecruit best = switch (form) {
            case RICKER -> scaled(form, rickerB());
            case SEGMENTED -> segmented();
            default ->
                scaled(
                        form,
                        Math.exp(Search.highest(
                                logB -> -squares(scaled(form, Math.exp(logB))),
                                Math.log(lowest / REACH),
                                Math.log(highest * REACH))));
        };
        boolean ricker = form == StockRecruit.Form.RICKER;
        if (ricker ? best.b() <= 0 : form == StockRecruit.Form.BEVERTON_HOLT && best.b() > highest * REACH / 2) {
            throw new Refusal(
                    SETTING,
                    "Recruitment grows with the stock and does not level off, so this relation gives no MSY.",
                    "Try the form segmented, give sr-a and sr-b, or rely on the per-recruit points.");
        }
        if (!ricker && best.b() <= (form == StockRecruit.Form.SEGMENTED ? lowest : 2 * lowest / REACH)) {
            findings.warning(
                    SETTING,
                    "Recruitment shows no fall at low stock, so the fit is flat over the data. They say nothing of the crash point, and Fmsy follows the per-recruit curve.",
                    "Treat the MSY points with care.");
        } else if (ricker ? 1 / best.b() > 2 * highest : best.b() >= highest) {
            findings.warning(
                    SETTING,
                    "The relation levels off only at or beyond the largest stock observed, so the MSY points are an extrapolation.",
                    "Treat them with care.");
        }
        return best;
    }

    private double rickerB() {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < ssb.length; i++) {
            line.addData(ssb[i], Math.log(recruits[i] / ssb[i]));
        }
        return -line.getSlope();
    }

    /** The break is at an observed stock, or where the best lines to the left and to the right of one meet. */
    private StockRecruit segmented() {
        DoubleStream.Builder breaks = DoubleStream.builder();
        for (double split : ssb) {
            double logSlope = meanLog(i -> ssb[i] <= split, i -> recruits[i] / ssb[i]);
            double logPlateau = meanLog(i -> ssb[i] > split, i -> recruits[i]);
            breaks.add(split).add(Math.exp(logPlateau - logSlope));
        }
        double lowest = Arrays.stream(ssb).min().orElseThrow();
        double highest = Arrays.stream(ssb).max().orElseThrow();
        return breaks.build()
                .filter(b -> b >= lowest && b <= highest)
                .mapToObj(b -> scaled(StockRecruit.Form.SEGMENTED, b))
                .min(Comparator.comparingDouble(this::squares))
                .orElseThrow();
    }

    private double meanLog(IntPredicate counts, IntToDoubleFunction value) {
        return IntStream.range(0, ssb.length)
                .filter(counts)
                .mapToDouble(i -> Math.log(value.applyAsDouble(i)))
                .average()
                .orElse(Double.NaN);
    }

    /** For a given b, the best a leaves log residuals with a mean of zero. */
    private StockRecruit scaled(StockRecruit.Form form, double b) {
        StockRecruit unit = new StockRecruit(form, 1, b);
        return new StockRecruit(form, Math.exp(meanLog(i -> true, i -> recruits[i] / unit.recruits(ssb[i]))), b);
    }

    private double squares(StockRecruit relation) {
        double sum = 0;
        for (int i = 0; i < ssb.length; i++) {
            double residual = Math.log(recruits[i] / relation.recruits(ssb[i]));
            sum += residual * residual;
        }
        return sum;
    }

    /** The standard deviation of the log residuals; NaN with under three pairs. */
    public double sigma(StockRecruit relation) {
        return ssb.length > 2 ? Math.sqrt(squares(relation) / (ssb.length - 2)) : Double.NaN;
    }
}
