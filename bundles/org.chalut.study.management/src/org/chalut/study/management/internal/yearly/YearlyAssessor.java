package org.chalut.study.management.internal.yearly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Span;
import org.chalut.study.management.internal.loop.Assessor;
import org.chalut.study.management.internal.loop.Events;
import org.chalut.study.management.internal.loop.Interim;
import org.chalut.study.management.internal.loop.Outlook;

/** Assesses the data of one run before each decision. When that fails, it carries the last good assessment forward. */
final class YearlyAssessor implements Assessor {
    private final Truth.Run run;
    private final YearlySettings.Assessment settings;
    private final Method method;
    private final Map<Integer, OptionalDouble> tacs = new HashMap<>();
    private Optional<Estimate> last = Optional.empty();

    /** A model, or a shortcut. */
    interface Method {
        /**
         * The stock of a run in some years.
         *
         * @throws Refusal if it cannot be assessed
         */
        Estimate of(Truth.Run run, Span years, Events events);
    }

    YearlyAssessor(Truth.Run run, YearlySettings.Assessment settings, Method method) {
        this.run = run;
        this.settings = settings;
        this.method = method;
    }

    @Override
    public Optional<Outlook> assess(OptionalDouble previousTac, Events events) {
        tacs.put(run.year() - 1, previousTac);
        int end = run.isUnderWay() ? run.year() : run.year() - 1 - settings.lag();
        int first = run.firstYear();
        Outlook.Setup setup = new Outlook.Setup(previousTac, () -> run.data(new Span(first, end), false), run.origin());
        try {
            Estimate estimate = method.of(
                    run, new Span(Math.max(first, end + 1 - settings.window().orElse(end + 1 - first)), end), events);
            if (run.isUnderWay() && estimate.lastYear() != end) {
                throw new Refusal(
                        Place.WHOLE,
                        "It has no estimate for the season that is under way, which may have too few data.",
                        "");
            }
            Outlook outlook = outlook(estimate, end, setup);
            last = Optional.of(estimate);
            return Optional.of(outlook);
        } catch (Refusal refusal) {
            events.add(Events.Kind.ASSESSMENT_FAILED, refusal);
        }
        // Within a season, an older assessment knows nothing that the last decision did not.
        try {
            return last.filter(good -> !run.isUnderWay()).map(good -> outlook(good, end, setup));
        } catch (Refusal cannotForecast) {
            return Optional.empty();
        }
    }

    private Outlook outlook(Estimate estimate, int lastObserved, Outlook.Setup setup) {
        List<OptionalDouble> interim = new ArrayList<>();
        for (int year = estimate.lastYear() + 1; year < run.year(); year++) {
            interim.add(
                    year <= lastObserved
                            ? OptionalDouble.of(run.reported(year))
                            : settings.interim() == Interim.TAC
                                    ? tacs.getOrDefault(year, OptionalDouble.empty())
                                    : OptionalDouble.empty());
        }
        return estimate.outlook(run, interim, setup);
    }

    @Override
    public double reported() {
        return run.reported(run.year() - 1);
    }
}
