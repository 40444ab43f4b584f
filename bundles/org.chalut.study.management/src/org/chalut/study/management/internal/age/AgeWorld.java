package org.chalut.study.management.internal.age;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Link;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.yearly.Estimate;
import org.chalut.study.management.internal.yearly.Truth;
import org.chalut.study.management.internal.yearly.YearlySettings;

/** An age-structured truth, started from a fit, with its observation. */
public final class AgeWorld implements Truth {
    private final TrueHistory history;
    private final Recruitment recruitment;
    private final Observation.Design design;
    private final Optional<Dataset> terminalF;

    /**
     * Starts from an assessment by age.
     *
     * @param refitted the result that stands for the truth
     * @throws Refusal if the settings do not suit
     */
    public AgeWorld(Link link, Result refitted, YearlySettings settings, int years, Findings findings) {
        AgeAssessment fit = AgeAssessment.from(link.result());
        AgeAssessment real = AgeAssessment.from(refitted);
        if (!real.data().years().equals(fit.data().years())
                || !real.data().ages().equals(fit.data().ages())) {
            throw new Refusal(
                    Place.setting("truth.refit"),
                    "It changes the years or the ages of the fit.",
                    "Change those in the analysis itself.");
        } else if (settings.truth().own().isPresent()) {
            throw new Refusal(
                    Place.setting("truth.set"),
                    "A truth by age has no settings of its own.",
                    "Use the other settings of the truth, such as truth.recruits.");
        } else if (settings.assessment().reviews().stream().anyMatch(step -> step > 0)) {
            throw new Refusal(
                    Place.setting("assessment.reviews"), "A truth by age has no steps within the year.", "Remove it.");
        }
        history = TrueHistory.of(real, settings.truth(), years);
        recruitment = new Recruitment(real, settings.truth().recruitment(), findings);
        design = Observation.Design.of(
                TrueFleet.of(link.inputs(), real),
                TrueHistory.of(fit, settings.truth(), years).whole(),
                settings.assessment().mFactor());
        terminalF = link.inputs().dataset(Roles.TERMINAL_F);
    }

    @Override
    public int firstYear() {
        return history.past().data().years().last() + 1;
    }

    @Override
    public Run start(YearlySettings chosen, RandomStreams random) {
        AgeTruth stock = new AgeTruth(history, recruitment, chosen, random);
        return new AgeRun(this, stock, new Observation(stock.stock(), design, chosen, random), chosen);
    }

    private record AgeRun(AgeWorld world, AgeTruth stock, Observation observation, YearlySettings settings)
            implements Run {
        @Override
        public int firstYear() {
            return stock.stock().data().years().first();
        }

        @Override
        public int year() {
            return stock.year();
        }

        @Override
        public List<Dataset> data(Span years, boolean byAge) {
            List<Dataset> datasets = observation.datasets(years);
            if (byAge) {
                world.terminalF.ifPresent(given -> datasets.add(world.endingIn(given, years.last())));
            } else {
                datasets.add(observation.biomassIndex(years));
            }
            return datasets;
        }

        @Override
        public double reported(int year) {
            return observation.reported(year);
        }

        @Override
        public OptionalDouble surveyed(int year) {
            OptionalDouble cv = settings.errors().surveyCv();
            return cv.isPresent() ? OptionalDouble.of(observation.surveyed(year, cv.getAsDouble())) : cv;
        }

        @Override
        public double origin() {
            return stock.origin();
        }

        @Override
        public Estimate shortcut(Span years, double factor) {
            AgeAssessment all = stock.stock();
            Span next = new Span(years.last() + 1, years.last() + 1);
            return Estimate.of(
                    AgeAssessment.builder(observation.data(years), all.fbarAges())
                            .numbers(scaled(observation.cut(all.numbers(), years), factor))
                            .f(scaled(observation.cut(all.f(), years), 1 / factor))
                            .survivors(scaled(observation.cut(all.numbers(), next), factor))
                            .build(),
                    settings);
        }

        private static double[] scaled(double[] values, double factor) {
            return Arrays.stream(values).map(value -> factor * value).toArray();
        }
    }

    /** A terminal F that the user gave goes with the last year. */
    private Dataset endingIn(Dataset given, int year) {
        int shift = year - firstYear() + 1;
        List<Axis> axes = given.table().axes().stream()
                .map(axis -> axis.name().equals(Axis.YEAR)
                        ? Axis.numbers(
                                Axis.YEAR,
                                "",
                                IntStream.range(0, axis.size())
                                        .mapToDouble(i -> axis.number(i) + shift)
                                        .toArray())
                        : axis)
                .toList();
        return new Dataset(
                given.name(), given.role(), Table.of(axes, given.table().columns()));
    }

    @Override
    public void compare(Result result, Findings findings) {
        AgeAssessment assessment = AgeAssessment.from(result);
        AgeAssessment past = history.past();
        if (!assessment.fbarAges().equals(past.fbarAges())
                || assessment.data().plusGroup() != past.data().plusGroup()
                || !assessment.data().ages().equals(past.data().ages())) {
            findings.warning(
                    Place.setting("assessment.set"),
                    "The assessment has " + conventions(assessment) + ", but the truth has " + conventions(past) + ".",
                    "Unless that is meant, give it the settings of the fit.");
        }
    }

    private static String conventions(AgeAssessment stock) {
        return "ages " + stock.data().ages() + ", fbar=" + stock.fbarAges() + " and plus-rule="
                + stock.data().plusGroup().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return recruitment.description();
    }
}
