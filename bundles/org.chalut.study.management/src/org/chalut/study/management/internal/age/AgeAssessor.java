package org.chalut.study.management.internal.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Span;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Recruits;
import org.chalut.fisheries.Target;
import org.chalut.study.management.internal.loop.Assessor;
import org.chalut.study.management.internal.loop.Events;
import org.chalut.study.management.internal.loop.Interim;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Texts;

/** Assesses the data of one run each year. When that fails, it carries the last good assessment forward. */
final class AgeAssessor implements Assessor {
    private final AgeTruth truth;
    private final Observation observation;
    private final AgeSettings settings;
    private final Estimate estimate;
    private final Map<Integer, OptionalDouble> tacs = new HashMap<>();
    private Optional<Good> last = Optional.empty();

    /** A model, or a shortcut. */
    interface Estimate {
        /**
         * The stock in some years.
         *
         * @throws Refusal if it cannot be assessed
         */
        AgeAssessment of(Span years, Events events);
    }

    private record Good(Fishery fishery, double meanRecruits) {}

    AgeAssessor(AgeTruth truth, Observation observation, AgeSettings settings, Estimate estimate) {
        this.truth = truth;
        this.observation = observation;
        this.settings = settings;
        this.estimate = estimate;
    }

    /** The truth times the factor of the last year, and its F divided by it, with the observed catch and biology. */
    static Estimate shortcut(AgeTruth truth, Observation observation, IntToDoubleFunction factorOfYear) {
        AgeAssessment stock = truth.stock();
        return (years, events) -> {
            double factor = factorOfYear.applyAsDouble(years.last());
            Span next = new Span(years.last() + 1, years.last() + 1);
            return AgeAssessment.builder(observation.data(years), stock.fbarAges())
                    .numbers(scaled(observation.cut(stock.numbers(), years), factor))
                    .f(scaled(observation.cut(stock.f(), years), 1 / factor))
                    .survivors(scaled(observation.cut(stock.numbers(), next), factor))
                    .build();
        };
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    @Override
    public Optional<Outlook> assess(OptionalDouble previousTac, Events events) {
        AgeSettings.Assessment assumed = settings.assessment();
        int year = truth.year();
        tacs.put(year - 1, previousTac);
        int end = year - 1 - assumed.lag();
        int first = truth.stock().data().years().first();
        Span years = new Span(Math.max(first, end + 1 - assumed.window().orElse(end + 1 - first)), end);
        try {
            AgeAssessment assessment = estimate.of(years, events);
            last = Optional.of(new Good(
                    new Fishery(assessment, assumed.recent(), new Findings()),
                    new Recruits(List.of(), assumed.mean(), Optional.empty()).of(assessment)[0]));
        } catch (Refusal refusal) {
            events.add(Events.Kind.ASSESSMENT_FAILED, Texts.cause(refusal));
        }
        return last.map(good -> outlook(
                good,
                end,
                new Outlook.Setup(previousTac, () -> observation.datasets(new Span(first, end)), truth.origin())));
    }

    private Outlook outlook(Good good, int lastObserved, Outlook.Setup setup) {
        int next = good.fishery().assessment().data().years().last() + 1;
        List<Target> interim = new ArrayList<>();
        for (int year = next; year < truth.year(); year++) {
            OptionalDouble taken = year <= lastObserved
                    ? OptionalDouble.of(observation.reported(year))
                    : settings.assessment().interim() == Interim.TAC
                            ? tacs.getOrDefault(year, OptionalDouble.empty())
                            : OptionalDouble.empty();
            interim.add(taken.isPresent() ? settings.counted().target(taken.getAsDouble()) : Target.STATUS_QUO);
        }
        double[] recruits = new double[interim.size() + 2];
        OptionalDouble surveyCv = settings.errors().surveyCv();
        Arrays.setAll(
                recruits,
                i -> surveyCv.isPresent() && next + i <= truth.year()
                        ? observation.surveyed(next + i, surveyCv.getAsDouble())
                        : good.meanRecruits());
        return new AgeOutlook(good.fishery(), recruits, interim, settings.counted(), setup);
    }

    @Override
    public double reported() {
        return observation.reported(truth.year() - 1);
    }
}
