package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Fit;
import org.chalut.api.table.Axis;

/**
 * How a fitted or a simulated season went, as far as it has come. Nobody writes to its arrays.
 *
 * @param catches in each step
 * @param numbers at the start of each step, and at the end of the last
 * @param recruits its second recruitment
 */
record Course(int year, Schedule schedule, double[] catches, double[] numbers, double recruits) {
    /** The seasons of a fit. */
    static List<Course> fitted(Layout layout, Fit fit) {
        Axis seasons = DepletionTables.seasonAxis(layout);
        return IntStream.range(0, seasons.size())
                .mapToObj(s -> new Course(
                        yearOf(seasons, s),
                        layout.schedules.get(s),
                        layout.seasons.get(s).catches(),
                        IntStream.rangeClosed(0, layout.seasons.get(s).length())
                                .mapToDouble(t -> fit.estimate(layout.name("N", s, t)))
                                .toArray(),
                        layout.alpha[s] < 0 ? 0 : fit.estimate(layout.name("R", s))))
                .toList();
    }

    /** The number of a season, or its position from 1 if the seasons are not named by whole numbers. */
    static int yearOf(Axis seasons, int position) {
        boolean whole = seasons.isNumeric()
                && IntStream.range(0, seasons.size()).allMatch(s -> seasons.number(s) == (int) seasons.number(s));
        return whole ? (int) seasons.number(position) : position + 1;
    }

    int steps() {
        return catches.length;
    }

    double now() {
        return numbers[steps()];
    }

    /** Whether enough of its second recruitment has arrived for the data to tell its size: half of it. */
    boolean showsRecruits() {
        return Arrays.stream(schedule.share(), 0, steps()).sum() >= 0.5;
    }

    /** The animals that would be alive now, had they not been caught. */
    double removed() {
        double removed = 0;
        for (int t = 0; t < steps(); t++) {
            removed = removed * schedule.survival(t) + catches[t] * schedule.catchSurvival(t);
        }
        return removed;
    }
}
