package org.chalut.api.assessment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Model;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;

/**
 * A true stock that goes on from where a fit ends, for the closed loop to fish, observe and manage. A model {@linkplain
 * Model#operatingModel offers} it. Safe for several threads.
 *
 * @param <T> the settings record of the truth, which users give in the loop's setting truth.set
 */
public interface OperatingModel<T extends Record> {
    Class<T> settings();

    /**
     * What the truth assumes, in a sentence or two.
     *
     * @throws Refusal if the settings do not suit the fit
     */
    String describe(T truth);

    /** Starts one run. Key all its noise by year, so that strategies that are compared meet the same. */
    Run start(T truth, Errors errors, RandomStreams random);

    /**
     * The errors with which the stock is observed.
     *
     * @param indexCv empty for that of the fit
     */
    record Errors(double catchCv, OptionalDouble indexCv) {
        private static final double LEAST_FACTOR = 0.01;

        /** A catch as it is reported: with a normal error, and above a hundredth of the true one. */
        public double reported(double caught, RandomGenerator random) {
            return caught * Math.max(LEAST_FACTOR, 1 + catchCv * random.nextGaussian());
        }

        /** The lognormal factor on an index whose logs had a standard deviation in the fit. Its median is 1. */
        public double indexFactor(double fittedSd, RandomGenerator random) {
            double cv = indexCv.orElse(0);
            return Math.exp((indexCv.isPresent() ? Math.sqrt(Math.log1p(cv * cv)) : fittedSd) * random.nextGaussian());
        }
    }

    /** The true stock in one run, for one thread. Effort is a multiple of that before management began. */
    interface Run {
        /** The steps of a year, between which a decision can be reviewed. */
        default int steps() {
            return 1;
        }

        /** The truth so far, with the fitted years and with a year that is under way. No strategy sees it. */
        StockStatus status();

        /** The catch that an effort would take in all the steps that are left of the year. It must not fall as effort rises. */
        double catchAt(double effort);

        /** The highest effort that the fleets can make. */
        double highestEffort();

        /** Fishes the next step. */
        void fish(double effort);

        /** The catch of a fitted or a simulated year so far, as it is reported. */
        double reported(int year);

        /** What has been observed in some of those years, as datasets for an assessment. An error is drawn once, and then stays. */
        List<Dataset> data(Span years);
    }
}
