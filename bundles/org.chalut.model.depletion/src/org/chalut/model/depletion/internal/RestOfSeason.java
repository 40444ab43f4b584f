package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;

/** The mortality and recruitment of a season whose first steps have been fitted. */
final class RestOfSeason {
    private static final double SAME = 1e-9;

    private RestOfSeason() {}

    /**
     * The schedule of the fitted steps and so many more. With no mortality given, a constant one of the fit goes on.
     *
     * @throws Refusal if it contradicts the fit
     */
    static Schedule schedule(
            StoredFit fit, int season, int left, Inputs inputs, Schedule.Settings given, Findings findings) {
        double[] m = fit.steps("M", season);
        double[] share = fit.steps("lambda", season);
        Optional<StepTable> table = StepTable.of(inputs, Roles.STEP_MORTALITY, findings);
        boolean carried = given.m().isEmpty()
                && !given.octopus()
                && table.isEmpty()
                && Arrays.stream(m).allMatch(value -> value == m[0]);
        Schedule.Settings settings = carried
                ? new Schedule.Settings(List.of(m[0]), given.recruitM(), given.pulse(), false, given.firstMonths())
                : given;
        int length = m.length + left;
        // The fit numbers its steps from 1, and a dataset need not.
        String label = fit.seasons().key(season);
        List<String> keys = table.filter(one -> !one.table().axes().isEmpty())
                .map(one -> {
                    Axis axis = one.table().axes().getLast();
                    return IntStream.range(0, axis.size())
                            .mapToObj(axis::key)
                            .dropWhile(key -> Double.isNaN(one.at(label, key)))
                            .limit(length)
                            .toList();
                })
                .filter(found -> found.size() == length)
                .orElseGet(() -> IntStream.rangeClosed(1, length)
                        .mapToObj(Integer::toString)
                        .toList());
        Schedule schedule = Schedule.of(
                new Season(label, keys, new double[length], new double[0][]),
                season,
                fit.seasons().size(),
                inputs,
                settings,
                findings);
        findings.refuseIfErrors();
        double arrived = Arrays.stream(share).sum();
        boolean over = arrived > 0.999 && !schedule.hasPulse();
        requireSame("m", "natural mortality", m, schedule.m(), findings);
        if (!over) {
            requireSame("pulse", "second recruitment", share, schedule.share(), findings);
        }
        findings.refuseIfErrors();
        double coming = Arrays.stream(schedule.share(), m.length, length).sum();
        if (coming > 0 && arrived == 0) {
            findings.warning(
                    Place.setting("pulse"),
                    "The second recruitment has not begun, so the fit cannot tell its size. It is left out, and the risks are overstated.",
                    "Advise again once it has begun.");
        } else if (coming > arrived) {
            findings.warning(
                    Place.setting("pulse"),
                    "Most of the second recruitment is still to come, so the survivors rest on its prior and on its assumed timing.",
                    "Refit with a lower alpha-max, and compare.");
        }
        return schedule;
    }

    private static void requireSame(String setting, String what, double[] fitted, double[] given, Findings findings) {
        IntStream.range(0, fitted.length)
                .filter(t -> Math.abs(fitted[t] - given[t]) > SAME)
                .findFirst()
                .ifPresent(t -> findings.error(
                        Place.setting(setting),
                        "The " + what + " of step " + (t + 1) + " is " + Numbers.rounded(given[t], 6) + " here, but "
                                + Numbers.rounded(fitted[t], 6) + " in the fit.",
                        "Give that of the fit, from the first step of the season to its last."));
    }
}
