package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.numerics.RandomStreams;

/**
 * The operating model of a depletion fit. Each season starts with N1 = median × min(1, S / breakpoint) × exp(e) recruits, where S
 * is the survivors of the season before and e is normal. It then goes as the {@link UsualSeason} does, by the equations of the fit
 * (Robert 2008, equation 7), with its F times the effort.
 */
final class DepletionTruth implements OperatingModel<DepletionTruth.Settings> {
    private final List<Course> fitted;
    private final UsualSeason usual;
    private final DepletionData data;
    private final String unit;
    private final double floor;
    private final double processCv;
    private final double[] logRecruits;

    /** The settings of the truth. */
    public record Settings(
            @Setting(
                    name = "recruits",
                    above = 0,
                    meaning =
                            "The median of the main recruitment, in the unit of the catch. Unset: the geometric mean of the fit")
            OptionalDouble recruits,

            @Setting(
                    name = "recruit-sd",
                    label = "Spread of recruitment",
                    min = 0,
                    max = 3,
                    meaning = "The standard deviation of its logs. Unset: as in the fit")
            OptionalDouble sd,

            @Setting(
                    name = "recruit-correlation",
                    byDefault = "0",
                    min = 0,
                    below = 1,
                    meaning = "Their correlation from season to season")
            double correlation,

            @Setting(
                    name = "breakpoint",
                    byDefault = "0",
                    min = 0,
                    meaning = "Below so many survivors, the next recruitment falls in proportion to them")
            double breakpoint,

            @Setting(
                    name = "process-cv",
                    label = "CV of the process error",
                    min = 0,
                    max = 5,
                    meaning = "The CV of the process error in each step. Unset: that of the fit")
            OptionalDouble processCv,

            @Setting(
                    name = "max-effort",
                    label = "Highest effort",
                    byDefault = "10",
                    min = 1,
                    max = 1000,
                    meaning = "The cap on effort, as a multiple of the usual one")
            double maxEffort) {}

    DepletionTruth(Inputs inputs, DepletionSettings settings, StoredFit fit) {
        fitted = fit.courses();
        if (fitted.stream().flatMapToDouble(one -> Arrays.stream(one.numbers())).anyMatch(numbers -> !(numbers > 0))) {
            throw new Refusal(
                    Place.WHOLE,
                    "The fit has no usable estimate of the stock in some seasons.",
                    "Deal with its warnings.");
        }
        usual = UsualSeason.of(fitted);
        data = new DepletionData(inputs, settings, fit, fitted, usual);
        unit = fit.unit();
        floor = settings.floor();
        processCv = settings.cvRatio() * data.cv();
        logRecruits =
                fitted.stream().mapToDouble(one -> Math.log(one.numbers()[0])).toArray();
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    private double median(Settings truth) {
        return truth.recruits()
                .orElse(Math.exp(Arrays.stream(logRecruits).average().orElseThrow()));
    }

    private double spread(Settings truth) {
        if (truth.sd().isEmpty() && logRecruits.length < 3) {
            throw new Refusal(
                    Place.setting("recruit-sd"),
                    "Fewer than three seasons cannot tell how much recruitment varies.",
                    "Give it, as in truth.set=recruit-sd=0.5.");
        }
        double mean = Arrays.stream(logRecruits).average().orElseThrow();
        return truth.sd()
                .orElse(Math.sqrt(Arrays.stream(logRecruits)
                                .map(log -> (log - mean) * (log - mean))
                                .sum()
                        / (logRecruits.length - 1)));
    }

    @Override
    public String describe(Settings truth) {
        return "A true season has " + usual.steps()
                + " steps, and its survivors are the spawning biomass. Its recruitment has a median of "
                + Amounts.of(median(truth), unit) + ", with a log standard deviation of "
                + Numbers.rounded(spread(truth), 3) + "."
                + (truth.breakpoint() > 0
                        ? " It falls in proportion below " + Amounts.of(truth.breakpoint()) + " survivors."
                        : " It does not depend on the survivors, so recruitment overfishing cannot occur.");
    }

    @Override
    public Run start(Settings truth, Errors errors, RandomStreams random) {
        return new Stock(truth, errors, random);
    }

    private final class Stock implements Run {
        private final Settings truth;
        private final Errors errors;
        private final RandomStreams random;
        private final List<Course> courses = new ArrayList<>(fitted);

        /** The season that is fished next, and the factor of its process error in each step. */
        private Course season;

        private final double[] shocks = new double[usual.steps()];
        private double deviation;

        Stock(Settings truth, Errors errors, RandomStreams random) {
            this.truth = truth;
            this.errors = errors;
            this.random = random;
            recruit();
        }

        private void recruit() {
            int year = courses.getLast().year() + 1;
            double kept = courses.size() == fitted.size() ? 0 : truth.correlation();
            deviation = kept * deviation
                    + Math.sqrt(1 - kept * kept)
                            * random.of("recruitment", year).nextGaussian();
            double share = truth.breakpoint() > 0
                    ? Math.min(1, status().survivors()[courses.size() - 1] / truth.breakpoint())
                    : 1;
            double recruits = median(truth) * share * Math.exp(spread(truth) * deviation);
            season = new Course(
                    year, usual.schedule(), new double[0], new double[] {recruits}, usual.ratio() * recruits);
            RandomGenerator process = random.of("process", year);
            double sd = Math.sqrt(Priors.logVariance(truth.processCv().orElse(processCv)));
            Arrays.setAll(shocks, t -> Math.exp(sd * process.nextGaussian()));
        }

        private double caught(int t, double numbers, double effort) {
            return numbers * usual.schedule().catchSurvival(t) * -Math.expm1(-effort * usual.f()[t]);
        }

        private double next(int t, double numbers, double caught) {
            return Math.max(floor * season.numbers()[0], usual.schedule().next(t, numbers, caught, season.recruits()))
                    * shocks[t];
        }

        @Override
        public int steps() {
            return usual.steps();
        }

        @Override
        public StockStatus status() {
            return usual.status(courses, unit, courses.size() > fitted.size());
        }

        @Override
        public double catchAt(double effort) {
            double numbers = season.now();
            double total = 0;
            for (int t = season.steps(); t < steps(); t++) {
                double caught = caught(t, numbers, effort);
                total += caught;
                numbers = next(t, numbers, caught);
            }
            return total;
        }

        @Override
        public double highestEffort() {
            return truth.maxEffort();
        }

        @Override
        public void fish(double effort) {
            int t = season.steps();
            double[] catches = Arrays.copyOf(season.catches(), t + 1);
            double[] numbers = Arrays.copyOf(season.numbers(), t + 2);
            catches[t] = caught(t, numbers[t], effort);
            numbers[t + 1] = next(t, numbers[t], catches[t]);
            season = new Course(season.year(), season.schedule(), catches, numbers, season.recruits());
            if (t > 0) {
                courses.removeLast();
            }
            courses.add(season);
            if (season.steps() == steps()) {
                recruit();
            }
        }

        @Override
        public double reported(int year) {
            return courses.stream()
                    .filter(one -> one.year() == year)
                    .flatMapToDouble(one -> Arrays.stream(DepletionData.reported(one, errors, random)))
                    .sum();
        }

        @Override
        public List<Dataset> data(Span years) {
            return data.of(courses, years, errors, random);
        }
    }
}
